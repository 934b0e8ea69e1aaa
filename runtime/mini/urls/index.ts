export { include, path, rePath } from "./conf";
export { type Converter, type ConverterTypes, registerConverter } from "./converters";
export { NoReverseMatch, Resolver404 } from "./exceptions";
export { ResolverMatch } from "./resolver-match";
export { URLPattern, URLResolver } from "./resolvers";
export { type ReverseOptions, reverse, reverseLazy } from "./reverse";
export { getResolver, getScriptPrefix, getUrlconf, isValidPath, resolve, setScriptPrefix, setUrlconf } from "./root";
export type { Captures, ViewFunction } from "./view-function";
