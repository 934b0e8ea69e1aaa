import type { LogEntry } from "../../protocol/reply";
import { bridge } from "./bridge";

export type LogLevel = Exclude<LogEntry["level"], "print">;

/** Writes to the console of the request, under a name such as `django.request`. */
export function getLogger(logger: string): Record<LogLevel, (text: string) => void> {
  const at = (level: LogLevel) => (text: string) => bridge.log({ level, text, logger });
  return { info: at("info"), warning: at("warning"), error: at("error") };
}
