export { include } from "../../urls";
