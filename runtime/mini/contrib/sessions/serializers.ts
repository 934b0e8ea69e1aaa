export { JSONSerializer } from "../../core/signing";
