import { cookies } from "./cookies";
import { curl } from "./curl";
import { queryStrings } from "./query-strings";
import { shareContents, shareLinks } from "./share-links";
import { filters, templates } from "./templates";
import { urlPatterns } from "./url-patterns";

export const TARGETS = {
  templates,
  filters,
  "query-strings": queryStrings,
  cookies,
  "url-patterns": urlPatterns,
  curl,
  "share-links": shareLinks,
  "share-contents": shareContents,
};
