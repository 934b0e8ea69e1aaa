import { settings } from "../conf";
import { checkStaticSettings } from "../contrib/staticfiles/check-settings";
import { lstrip } from "../python/strings";
import { quote, urljoin } from "../python/urllib";
import { isNone, str } from "../python/values";
import { filepathToUri } from "../utils/encoding";

/** The URL of a file in `static/`, as `{% static %}` prints it. It does not check that the file exists. */
function staticUrl(path: string): string {
  if (!settings.INSTALLED_APPS.includes("django.contrib.staticfiles"))
    return urljoin(settings.STATIC_URL ?? "", quote(path));
  checkStaticSettings();
  return urljoin(settings.STATIC_URL.replace(/\/?$/, "/"), isNone(path) ? "" : lstrip(filepathToUri(str(path)), "/"));
}

export { staticUrl as static };
