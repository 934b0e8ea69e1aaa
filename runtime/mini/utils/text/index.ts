export { smartSplit } from "./smart-split";
export { Truncator } from "./truncator";
export {
  camelCaseToSpaces,
  capfirst,
  getTextList,
  getValidFilename,
  normalizeNewlines,
  phone2numeric,
  slugify,
  wrap,
} from "./words";
