export { SimpleCookie } from "../python/cookies";
export { parseCookie } from "./cookie";
export { BadHeaderError, Http404, RawPostDataException, UnreadablePostError } from "./exceptions";
export { FileResponse } from "./file-response";
export { HttpHeaders } from "./http-headers";
export { JsonResponse } from "./json-response";
export { QueryDict } from "./query-dict";
export { HttpResponsePermanentRedirect, HttpResponseRedirect } from "./redirects";
export { HttpRequest } from "./request";
export { HttpResponse } from "./response";
export { HttpResponseBase, type ResponseOptions } from "./response-base";
export type { CookieOptions } from "./set-cookie";
export {
  HttpResponseBadRequest,
  HttpResponseForbidden,
  HttpResponseGone,
  HttpResponseNotAllowed,
  HttpResponseNotFound,
  HttpResponseNotModified,
  HttpResponseServerError,
} from "./status-responses";
export { StreamingHttpResponse } from "./streaming-response";
