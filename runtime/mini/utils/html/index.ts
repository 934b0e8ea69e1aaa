export { markSafe } from "../safestring";
export { conditionalEscape, escape } from "./escape";
export { formatHtml, formatHtmlJoin } from "./format-html";
export { avoidWrapping, linebreaks, stripSpacesBetweenTags, stripTags } from "./layout";
export { escapejs, jsonScript } from "./scripts";
export { smartUrlquote, urlize } from "./urlize";
