import { settings } from "mini/conf";
import { static as staticFiles } from "mini/conf/urls/static";
import { include, path } from "mini/urls";
import { cacheControl, neverCache } from "mini/views/decorators/cache";
import * as clickjacking from "mini/views/decorators/clickjacking";
import { noAppendSlash } from "mini/views/decorators/common";
import * as csrf from "mini/views/decorators/csrf";
import { gzipPage } from "mini/views/decorators/gzip";
import * as http from "mini/views/decorators/http";
import { varyOnCookie, varyOnHeaders } from "mini/views/decorators/vary";
import { probe } from "./probe";
import * as views from "./views";

const { plain } = views;
const versioned = http.condition({ etagFunc: (request) => request.GET.get("etag"), lastModifiedFunc: views.changed });

const decorated = {
  get: http.requireGET(plain),
  post: csrf.csrfExempt(http.requirePOST(plain)),
  safe: http.requireSafe(plain),
  conditional: http.conditionalPage(plain),
  versioned: csrf.csrfExempt(versioned(plain)),
  gzip: gzipPage(plain),
  "gzip-stream": gzipPage(views.stream),
  "gzip-template": gzipPage(views.word),
  cached: cacheControl({ maxAge: 60, public: true })(plain),
  uncached: neverCache(plain),
  vary: varyOnCookie(varyOnHeaders("User-Agent", "cookie")(plain)),
  deny: clickjacking.xframeOptionsDeny(plain),
  sameorigin: clickjacking.xframeOptionsSameorigin(plain),
  frameable: clickjacking.xframeOptionsExempt(plain),
  "no-slash": noAppendSlash(plain),
  protected: csrf.csrfProtect(views.form),
  cookie: csrf.ensureCsrfCookie(plain),
  token: csrf.requiresCsrfToken(views.form),
  stacked: views.timed(views.requireTest(views.isStaff)(http.requireGET(plain))),
  later: neverCache(views.later),
};

export const urlpatterns = [
  path("plain/", plain, { name: "plain" }),
  path("plain/<int:number>/<name>/", plain),
  path("fail/<kind>/", views.fail),
  path("nothing/", views.nothing),
  path("mapping/", views.mapping),
  path("form/", views.form),
  path("rotate/", views.rotate),
  path("word/", views.word),
  path("stream/", views.stream),
  path("mail/", views.mail),
  path("greeting/", views.Greeting.asView()),
  path("guarded/", views.Guarded.asView()),
  path("with/", include(Object.entries(decorated).map(([name, view]) => path(`${name}/`, view)))),
  path("cache-headers/", probe(views.cacheHeaders)),
  ...staticFiles(settings.MEDIA_URL, { documentRoot: settings.MEDIA_ROOT }),
];
