import type { HttpRequest, HttpResponse } from "mini/http";
import { getRandomString } from "mini/utils/crypto";
import { CLOSED, plain, TOTALS } from "./bridge";

type GetResponse = (request: HttpRequest) => HttpResponse | Promise<HttpResponse>;

export function reference(getResponse: GetResponse) {
  return async (request: HttpRequest) => {
    const code = getRandomString(8);
    const response = await getResponse(request);
    response.headers.set("X-Reference", code);
    console.log(code, request.path, response.statusCode);
    return response;
  };
}

export class WeightLimit {
  constructor(private getResponse: GetResponse) {}

  call(request: HttpRequest) {
    const tonnes = request.headers.get("X-Tonnes", "");
    if (/^\d+$/.test(tonnes) && Number(tonnes) > 18) {
      return plain("The limit is 18 tonnes.", 403);
    }
    return this.getResponse(request);
  }
}

export function closedLanes(getResponse: GetResponse) {
  return (request: HttpRequest) => {
    const lane = [...CLOSED].find((closed) => request.path.startsWith(`/lanes/${closed}/`));
    if (lane === undefined) return getResponse(request);
    const response = plain(`Lane ${lane} is closed`, 503);
    response.headers.set("Retry-After", 600);
    return response;
  };
}

export function countTraffic(getResponse: GetResponse) {
  return (request: HttpRequest) => {
    if (request.path.startsWith("/lanes/")) TOTALS.vehicles += 1;
    return getResponse(request);
  };
}
