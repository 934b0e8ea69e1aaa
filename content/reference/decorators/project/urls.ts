import { loginRequired, permissionRequired, userPassesTest } from "mini/contrib/auth/decorators";
import { LoginView } from "mini/contrib/auth/views";
import { path } from "mini/urls";
import { cacheControl, neverCache } from "mini/views/decorators/cache";
import {
  xframeOptionsDeny,
  xframeOptionsExempt,
  xframeOptionsSameorigin,
} from "mini/views/decorators/clickjacking";
import { noAppendSlash } from "mini/views/decorators/common";
import { csrfExempt, csrfProtect, ensureCsrfCookie } from "mini/views/decorators/csrf";
import { gzipPage } from "mini/views/decorators/gzip";
import {
  condition,
  conditionalPage,
  etag,
  lastModified,
  requireGET,
  requireHttpMethods,
  requirePOST,
  requireSafe,
} from "mini/views/decorators/http";
import { varyOnCookie, varyOnHeaders } from "mini/views/decorators/vary";
import * as views from "./views";

const { page } = views;

export const urlpatterns = [
  path("methods/", requireHttpMethods(["GET", "POST"])(page)),
  path("get/", requireGET(page)),
  path("post/", requirePOST(page)),
  path("safe/", requireSafe(page)),
  path("private/", loginRequired(page)),
  path("permitted/", permissionRequired("auth.add_user")(page)),
  path("strict/", permissionRequired("auth.add_user", { raiseException: true })(page)),
  path("tested/", userPassesTest(views.isAda)(page)),
  path("exempt/", csrfExempt(page)),
  path("protected/", csrfProtect(page)),
  path("cookie/", ensureCsrfCookie(page)),
  path("cached/", cacheControl({ maxAge: 60, public: true })(page)),
  path("uncached/", neverCache(page)),
  path("vary/", varyOnHeaders("User-Agent")(page)),
  path("vary-cookie/", varyOnCookie(page)),
  path("etag/", etag(views.edition)(page)),
  path("dated/", lastModified(views.printed)(page)),
  path("both/", condition({ etagFunc: views.edition, lastModifiedFunc: views.printed })(page)),
  path("conditional/", conditionalPage(page)),
  path("gzip/", gzipPage(page)),
  path("deny/", xframeOptionsDeny(page)),
  path("same-origin/", xframeOptionsSameorigin(page)),
  path("frameable/", xframeOptionsExempt(page)),
  path("exact/", noAppendSlash(page)),
  path("stacked/", views.stacked),
  path("accounts/login/", LoginView.asView({ templateName: "login.html" })),
];
