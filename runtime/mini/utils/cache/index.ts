export {
  addNeverCacheHeaders,
  type CacheDirectives,
  getMaxAge,
  patchCacheControl,
  patchResponseHeaders,
} from "./cache-control";
export { getConditionalResponse, setResponseEtag } from "./conditional-response";
export { hasVaryHeader, patchVaryHeaders } from "./vary";
