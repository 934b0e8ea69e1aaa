import { type HttpRequest, HttpResponse } from "mini/http";

type GetResponse = (request: HttpRequest) => Promise<HttpResponse>;

/** Turns back every request for the vault. */
export function guard(getResponse: GetResponse) {
  return (request: HttpRequest) => {
    if (request.path.startsWith("/vault/")) {
      return new HttpResponse("Staff only.", { contentType: "text/plain", status: 403 });
    }
    return getResponse(request);
  };
}

/** Marks each response that passes it with the path that was asked for. */
export function stamp(getResponse: GetResponse) {
  return async (request: HttpRequest) => {
    const response = await getResponse(request);
    response.headers.set("X-Visited", request.path);
    return response;
  };
}
