import type { HttpRequest, HttpResponseBase } from "../http";
import { getLogger, type LogLevel } from "../lifecycle/logger";
import { backslashEscape } from "../python/repr";

type LogOptions = {
  response: HttpResponseBase;
  request?: HttpRequest;
  level?: LogLevel;
  logger?: string /** Leaves the message unescaped. */;
  verbatim?: boolean;
};

const logged = new WeakSet<HttpResponseBase>();
const SHORT_ESCAPES: Record<string, string> = { "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Text from a request, made safe for a log: a newline in a path must not start a line of its own. */
function escapeForLog(text: string): string {
  return text.replace(/[^ -[\]-~]/gu, (character) => SHORT_ESCAPES[character] ?? backslashEscape(character));
}

/** Logs a line about a response, unless one has been logged already. The level follows the status. */
export function logResponse(
  message: string,
  { response, level, logger = "django.request", verbatim }: LogOptions,
): void {
  if (logged.has(response)) return;
  logged.add(response);
  const status = response.statusCode;
  getLogger(logger)[level ?? (status >= 500 ? "error" : status >= 400 ? "warning" : "info")](
    verbatim ? message : escapeForLog(message),
  );
}
