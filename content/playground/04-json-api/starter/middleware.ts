import type { HttpRequest, HttpResponse } from "mini/http";

export function apiVersion(getResponse: (request: HttpRequest) => Promise<HttpResponse>) {
  return async (request: HttpRequest) => {
    const response = await getResponse(request);
    response.set("X-Api-Version", "1");
    return response;
  };
}
