import type { HttpRequest, HttpResponse } from "mini/http";

/** Prints the moment at which the response comes back from the view. */
export function announce(getResponse: (request: HttpRequest) => Promise<HttpResponse>) {
  return async (request: HttpRequest) => {
    const response = await getResponse(request);
    console.log("The view has returned");
    return response;
  };
}
