import { type HttpRequest, HttpResponse, JsonResponse } from "mini/http";

export function filled(request: HttpRequest) {
  return new JsonResponse({ POST: request.POST.keys(), FILES: request.FILES.keys() });
}

export function readTwice(request: HttpRequest) {
  request.read(2);
  return new HttpResponse(request.body, { contentType: "text/plain" });
}

export function address(request: HttpRequest) {
  return new JsonResponse({
    method: request.method,
    scheme: request.scheme,
    is_secure: request.isSecure(),
    get_host: request.getHost(),
    get_port: request.getPort(),
    path: request.path,
    path_info: request.pathInfo,
    get_full_path: request.getFullPath(),
    get_full_path_info: request.getFullPathInfo(),
    build_absolute_uri: request.buildAbsoluteUri(),
    "from the root": request.buildAbsoluteUri("/help/"),
    relative: request.buildAbsoluteUri("menu/"),
  });
}

export function form(request: HttpRequest) {
  const note = request.FILES.require("note");
  return new JsonResponse({
    GET: request.GET.get("page"),
    POST: request.POST.getlist("tag"),
    FILES: request.FILES.keys(),
    name: note.name,
    size: note.size,
    content_type: note.contentType,
    read: new TextDecoder().decode(note.read()),
  });
}

export function body(request: HttpRequest) {
  return new JsonResponse({
    body: JSON.parse(new TextDecoder().decode(request.body)),
    content_type: request.contentType,
    content_params: request.contentParams.require("charset"),
    encoding: request.encoding,
  });
}

export function headers(request: HttpRequest) {
  return new JsonResponse({
    headers: request.headers.require("x-shop-id"),
    missing: request.headers.get("X-Token"),
    HTTP_X_SHOP_ID: request.META.require("HTTP_X_SHOP_ID"),
    HTTP_REFERER: request.META.require("HTTP_REFERER"),
    QUERY_STRING: request.META.require("QUERY_STRING"),
    REQUEST_METHOD: request.META.require("REQUEST_METHOD"),
    SERVER_PORT: request.META.require("SERVER_PORT"),
    REMOTE_ADDR: request.META.require("REMOTE_ADDR"),
    COOKIES: request.COOKIES.require("theme"),
  });
}

export function accept(request: HttpRequest) {
  return new JsonResponse({
    "accepts HTML": request.accepts("text/html"),
    "accepts CSV": request.accepts("text/csv"),
    preferred: request.getPreferredType(["text/html", "application/json"]),
    "none preferred": request.getPreferredType(["text/csv"]),
  });
}
