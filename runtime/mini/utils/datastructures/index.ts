export { CaseInsensitiveMapping } from "./case-insensitive-mapping";
export { Dict, entriesOf, Mapping, type Pairs } from "./dict";
export { MultiValueDict, MultiValueDictKeyError } from "./multi-value-dict";
