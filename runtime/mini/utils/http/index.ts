export { base36ToInt, intToBase36, urlsafeBase64Decode, urlsafeBase64Encode } from "./compact-text";
export { contentDispositionHeader, parseEtags, parseHeaderParameters, quoteEtag } from "./header-values";
export { httpDate, parseHttpDate, parseHttpDateSafe } from "./http-date";
export { type Query, urlencode } from "./query-string";
export { escapeLeadingSlashes, isSameDomain, urlHasAllowedHostAndScheme } from "./safe-urls";
