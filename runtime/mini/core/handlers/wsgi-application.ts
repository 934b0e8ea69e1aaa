import { encodeUtf8 } from "../../../protocol/bytes";
import type { WireRequest } from "../../../protocol/http";
import type { SourceLocation } from "../../../protocol/problem";
import type { EngineEvent } from "../../../protocol/reply";
import type { ServerState } from "../../../protocol/state";
import type { Trace } from "../../../protocol/trace";
import { settings } from "../../conf";
import { isStaticRequest, serveStaticRequest, startServingStatic } from "../../contrib/staticfiles/static-handler";
import type { HttpRequest, HttpResponse, HttpResponseBase, StreamingHttpResponse } from "../../http";
import { responseHead } from "../../http/response-head";
import { WSGIRequest } from "../../http/wsgi-request";
import { announceRequestStarted } from "../../lifecycle/request-hooks";
import { finishRecording, startRecording } from "../../trace/recorder";
import { getResolver, setScriptPrefix, setUrlconf } from "../../urls";
import { logResponse } from "../../utils/log";
import { findModule } from "../../utils/module_loading";
import { ImproperlyConfigured } from "../exceptions";
import { uncaught } from "./exception";
import { buildMiddlewareChain, type Handler } from "./middleware-chain";
import { requireResponse } from "./response-checks";

export { applyProjectSettings as configure } from "../../conf/apply-settings";
export { exceptionMessage, exceptionName, exceptionSource } from "../../trace/request-steps";

type Emit = (event: EngineEvent) => void;
type Served = { trace: Trace; streaming: boolean; failure: { error: unknown } | null };

let chain: Handler;

function checkUrlconf(): void {
  const module = findModule(settings.ROOT_URLCONF);
  if (module && Array.isArray(module.urlpatterns)) return void getResolver().urlPatterns;
  const file = `${settings.ROOT_URLCONF.replace(/^app\./, "").replaceAll(".", "/")}.ts`;
  const location: SourceLocation | undefined = module ? { file, line: 1 } : undefined;
  const fault = module ? "does not appear to have any patterns in it" : "does not exist";
  throw Object.assign(new ImproperlyConfigured(`The URLconf '${settings.ROOT_URLCONF}' ${fault}.`), {
    advice: `\`${file}\` must list the site's routes: \`export const urlpatterns = [path(…)];\``,
    location,
  });
}

/** Runs the middleware factories and the URLconf, so that a fault in either shows before any request. */
export function startServing(): void {
  chain = buildMiddlewareChain();
  checkUrlconf();
  startServingStatic();
}

export function emptyState(): ServerState {
  const sessionEngine = settings.SESSION_ENGINE.split(".").at(-1) ?? "";
  const sessionCookieName = settings.SESSION_COOKIE_NAME;
  return { sessionEngine, sessionCookieName, sessions: [], tables: [], cache: [], files: [], outbox: [] };
}

async function respond(request: HttpRequest): Promise<HttpResponseBase> {
  if (isStaticRequest(request)) return serveStaticRequest(request);
  const response = requireResponse(await chain(request));
  if (response.statusCode >= 400) logResponse(`${response.reasonPhrase}: ${request.path}`, { response });
  return response;
}

/** What Django's development server answers when an exception escapes the application itself. */
function sendLastResort(emit: Emit): void {
  emit({
    type: "head",
    head: { status: 500, reason: "Internal Server Error", headers: [["Content-Type", "text/plain"]] },
  });
  emit({ type: "chunk", bytes: encodeUtf8("A server error occurred.  Please contact the administrator.") });
}

/** Answers one request through `emit`. */
export async function serve(wire: WireRequest, emit: Emit): Promise<Served> {
  startRecording();
  setScriptPrefix(settings.FORCE_SCRIPT_NAME ?? "");
  setUrlconf(settings.ROOT_URLCONF);
  announceRequestStarted();
  let failure: Served["failure"] = null;
  let sent: HttpResponseBase | undefined;
  try {
    const request = new WSGIRequest(wire);
    const response = await respond(request);
    failure = uncaught.get(request) ?? null;
    const body = response.streaming
      ? (response as StreamingHttpResponse).streamingContent
      : [(response as HttpResponse).content];
    emit({ type: "head", head: responseHead(response) });
    sent = response;
    for await (const bytes of body) if (bytes.length > 0) emit({ type: "chunk", bytes });
  } catch (error) {
    failure = { error };
    if (!sent) sendLastResort(emit);
  }
  sent?.close();
  return { trace: finishRecording(), streaming: sent?.streaming ?? false, failure };
}
