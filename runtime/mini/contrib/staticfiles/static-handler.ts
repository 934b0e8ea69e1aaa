// Django's development server answers for static files itself, before any middleware.

import { settings } from "../../conf";
import { responseForException } from "../../core/handlers/exception";
import { Http404, type HttpRequest, type HttpResponseBase } from "../../http";
import { unquote } from "../../python/urllib";
import { runAside } from "../../trace/run-layer";
import type { MaybePromise } from "../../utils/maybe-promise";
import { serve } from "./views";

export function isStaticRequest({ pathInfo }: HttpRequest): boolean {
  const { DEBUG, INSTALLED_APPS, STATIC_URL } = settings;
  return DEBUG && INSTALLED_APPS.includes("django.contrib.staticfiles") && pathInfo.startsWith(STATIC_URL);
}

export function serveStaticRequest(request: HttpRequest): MaybePromise<HttpResponseBase> {
  const path = unquote(request.path.slice(settings.STATIC_URL.length));
  try {
    return runAside(
      () => ({ kind: "view", name: "serve" }),
      request,
      () => serve(request, { path }),
    );
  } catch (error) {
    if (error instanceof Http404) return responseForException(request, error);
    throw error;
  }
}
