// Django's development server answers for static files itself, before any middleware.

import { settings } from "../../conf";
import { responseForException } from "../../core/handlers/exception";
import { Http404, type HttpRequest, type HttpResponseBase } from "../../http";
import { unquote } from "../../python/urllib";
import { runAside } from "../../trace/run-layer";
import type { MaybePromise } from "../../utils/maybe-promise";
import { checkStaticSettings } from "./check-settings";
import { serve } from "./views";

const servesStatic = (): boolean => settings.DEBUG && settings.INSTALLED_APPS.includes("django.contrib.staticfiles");

export function startServingStatic(): void {
  if (servesStatic()) checkStaticSettings();
}

export function isStaticRequest({ pathInfo }: HttpRequest): boolean {
  return servesStatic() && pathInfo.startsWith(settings.STATIC_URL);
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
