import { FileResponse, type HttpRequest, type HttpResponseBase, HttpResponseNotModified } from "../http";
import { BytesIO } from "../io";
import { guessType } from "../python/mimetypes";
import { httpDate, parseHttpDateSafe } from "../utils/http";

/** Files here have no dates of their own. An edit reloads the project, so none is newer than this. */
const loadedAt = Math.floor(Date.now() / 1000);

/** The response for a file that a site serves as it is. */
export function fileResponseFor(request: HttpRequest, path: string, bytes: Uint8Array): HttpResponseBase {
  const since = parseHttpDateSafe(request.META.get("HTTP_IF_MODIFIED_SINCE"));
  if (since !== null && loadedAt <= since) return new HttpResponseNotModified();
  const [type, encoding] = guessType(path);
  const file = Object.assign(new BytesIO(bytes), { name: path });
  const response = new FileResponse(file, { contentType: type ?? "application/octet-stream" });
  response.set("Last-Modified", httpDate(loadedAt));
  if (encoding) response.set("Content-Encoding", encoding);
  return response;
}
