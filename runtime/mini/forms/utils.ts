export { ErrorDict, ErrorList } from "./errors";
