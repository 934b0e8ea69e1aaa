export { compare, equals } from "./compare";
export { contains, getItem, getSlice, isIterable, len, list, truthy } from "./containers";
export { exactInt, float, int } from "./numbers";
export { peek } from "./peek";
export { py, unwrapLazy } from "./protocols";
export { isoformat, repr, reprFloat, str } from "./repr";
export { asFloat, dictEntries, isDict, isFloat, isInt, isNone, isPlainObject, isText, tuple, typeName } from "./types";
