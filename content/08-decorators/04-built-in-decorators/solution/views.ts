import { type HttpRequest, HttpResponse } from "mini/http";
import { cacheControl, neverCache } from "mini/views/decorators/cache";
import { gzipPage } from "mini/views/decorators/gzip";
import { requireGET, requireHttpMethods, requirePOST, requireSafe } from "mini/views/decorators/http";
import { varyOnHeaders } from "mini/views/decorators/vary";
import { harbour, table } from "./tides";

function plain(text: string) {
  return new HttpResponse(text, { contentType: "text/plain; charset=utf-8" });
}

export const today = requireGET(function today() {
  return plain("High water is at 06:10 and 18:35.");
});

export const resetGauge = requirePOST(function resetGauge() {
  harbour.level = 0;
  return plain("The gauge is reset.");
});

export const gauge = requireHttpMethods(["GET", "POST"])(
  neverCache(function gauge(request: HttpRequest) {
    if (request.method === "POST") harbour.level += 0.1;
    return plain(`The water stands at ${harbour.level.toFixed(1)} m.`);
  }),
);

export const month = requireSafe(
  gzipPage(
    cacheControl({ public: true, maxAge: 86400 })(
      varyOnHeaders("X-Units")(function month(request: HttpRequest) {
        return plain(table(request.headers.get("X-Units", "m")));
      }),
    ),
  ),
);

function showPortTable(request: HttpRequest, { port }: { port: string }) {
  const welsh = request.headers.get("Accept-Language", "").startsWith("cy");
  const heading = welsh ? `Penllanw: ${port}` : `High water at ${port}`;
  return plain(`${heading}\n${table()}`);
}

export const portTable = requireSafe(
  cacheControl({ public: true, maxAge: 600 })(
    gzipPage(varyOnHeaders("Accept-Language")(showPortTable)),
  ),
);

function showMyPort(request: HttpRequest) {
  return plain(`Your port is ${request.COOKIES.get("port", "tenby")}`);
}

export const myPort = requireSafe(
  cacheControl({ private: true, maxAge: 60 })(varyOnHeaders("Cookie")(showMyPort)),
);

function handleWarning(request: HttpRequest) {
  if (request.method === "PUT") harbour.warning = new TextDecoder().decode(request.body);
  return plain(harbour.warning);
}

export const warning = requireHttpMethods(["GET", "PUT"])(neverCache(handleWarning));
