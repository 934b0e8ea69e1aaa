export { File } from "./base";
