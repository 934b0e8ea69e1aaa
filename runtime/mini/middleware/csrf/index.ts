import { settings } from "../../conf";
import { runErrorView } from "../../core/handlers/exception";
import type { HttpRequest, HttpResponseBase } from "../../http";
import { bridge } from "../../lifecycle/bridge";
import { turnBack } from "../../trace";
import type { ViewFunction } from "../../urls";
import { logResponse } from "../../utils/log";
import { andThen, type MaybePromise } from "../../utils/maybe-promise";
import { importString } from "../../utils/module_loading";
import { objectionTo } from "./objections";
import { CsrfTokenProvider } from "./token-provider";

export { getToken, rotateToken } from "./tokens";

type FailureView = (request: HttpRequest, details: { reason: string }) => MaybePromise<HttpResponseBase>;

const SAFE_METHODS = ["GET", "HEAD", "OPTIONS", "TRACE"];

function refuse(request: HttpRequest, reason: string): MaybePromise<HttpResponseBase> {
  const view = importString<FailureView>(settings.CSRF_FAILURE_VIEW);
  const name = bridge.definitionOf(view) ? view.name : "csrf_failure";
  return andThen(
    runErrorView(name, request, () => view(request, { reason }), view),
    (response) => {
      logResponse(`Forbidden (${reason}): ${request.path}`, { response, logger: "django.security.csrf" });
      turnBack(`CSRF check failed: ${reason}`);
      return response;
    },
  );
}

/** Refuses a POST, or another unsafe request, unless it shows that one of the site's own pages sent it. */
export class CsrfViewMiddleware extends CsrfTokenProvider {
  override processView(request: HttpRequest, view: ViewFunction): MaybePromise<HttpResponseBase | null> {
    if (request.csrfProcessingDone || (view as { csrfExempt?: boolean }).csrfExempt) return null;
    const reason = SAFE_METHODS.includes(request.method) ? null : objectionTo(request);
    if (reason) return refuse(request, reason);
    request.csrfProcessingDone = true;
    return null;
  }
}
