import { settings } from "../conf";
import { lstrip } from "../python/strings";
import { urljoin } from "../python/urllib";
import { isNone, str } from "../python/values";
import { filepathToUri } from "../utils/encoding";

/** The URL of a file in `static/`, as `{% static %}` prints it. It does not check that the file exists. */
function staticUrl(path: string): string {
  return urljoin(settings.STATIC_URL, isNone(path) ? "" : lstrip(filepathToUri(str(path)), "/"));
}

export { staticUrl as static };
