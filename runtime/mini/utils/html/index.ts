export { conditionalEscape, escape } from "./escape";
