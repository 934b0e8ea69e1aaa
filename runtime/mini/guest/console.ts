import type { LogEntry } from "../../protocol/reply";

export type Print = (level: LogEntry["level"], values: unknown[]) => void;

const LEVELS: Record<string, LogEntry["level"]> = {
  log: "print",
  debug: "print",
  dir: "print",
  table: "print",
  trace: "print",
  info: "info",
  warn: "warning",
  error: "error",
};

/** Sends what the learner writes to the console to `print`. */
export function installConsole(print: Print): void {
  for (const [method, level] of Object.entries(LEVELS)) {
    Object.assign(console, { [method]: (...values: unknown[]) => print(level, values) });
  }
  console.assert = (holds?: unknown, ...values: unknown[]) =>
    void (holds || print("error", ["Assertion failed", ...values]));
  // In a page, `print` would open a dialogue. Here it is a habit from Python.
  Reflect.deleteProperty(globalThis, "print");
}
