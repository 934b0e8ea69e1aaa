import { settings } from "../../conf";
import { Http404, type HttpRequest, type HttpResponseBase } from "../../http";
import { exists, pathInside } from "../../views/served-paths";
import { serve as serveFrom } from "../../views/static";

/** The folders of `STATICFILES_DIRS` and then the app's `static/`, each with the path to look for in it. */
function placesFor(path: string): { documentRoot: string; path: string }[] {
  return [...settings.STATICFILES_DIRS, "app/static"].flatMap((entry) => {
    const [prefix, documentRoot] = typeof entry === "string" ? ["", entry] : [`${entry[0]}/`, entry[1]];
    return path.startsWith(prefix) ? [{ documentRoot, path: path.slice(prefix.length) }] : [];
  });
}

/** A view that finds a static file and sends it. Unless it is `insecure`, it does so only while `DEBUG` is on. */
export function serve(
  request: HttpRequest,
  { path, insecure }: { path: string; insecure?: boolean },
): HttpResponseBase {
  if (!settings.DEBUG && !insecure) throw new Http404();
  const found = placesFor(path.replace(/^\/+/, "")).find((place) => exists(pathInside(place.documentRoot, place.path)));
  if (found) return serveFrom(request, found);
  throw new Http404(/(^|\/)$/.test(path) ? "Directory indexes are not allowed here." : `'${path}' could not be found`);
}
