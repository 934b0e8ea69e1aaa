import { mediaFiles } from "../core/files/media-store";
import { Http404, type HttpRequest, type HttpResponseBase } from "../http";
import { appFolder, readProjectBytes } from "../lifecycle/project-files";
import { NotInMini } from "../python/errors";
import { fileResponseFor } from "./file-response-for";
import { exists, pathInside } from "./served-paths";

type Where = { path: string; documentRoot: string; showIndexes?: boolean };

/** A view that sends the file at `path` under `documentRoot`. It is meant for development. */
export function serve(request: HttpRequest, { path, documentRoot, showIndexes }: Where): HttpResponseBase {
  if (typeof documentRoot !== "string")
    throw new TypeError("serve() needs a documentRoot, such as settings.MEDIA_ROOT");
  const whole = pathInside(documentRoot, path);
  const own = appFolder();
  const bytes = mediaFiles.get(whole) ?? (whole.startsWith(own) ? readProjectBytes(whole.slice(own.length)) : null);
  if (bytes) return fileResponseFor(request, whole, bytes);
  if (!exists(whole)) throw new Http404(`“${whole}” does not exist`);
  throw showIndexes
    ? new NotInMini("directory listings (showIndexes)")
    : new Http404("Directory indexes are not allowed here.");
}
