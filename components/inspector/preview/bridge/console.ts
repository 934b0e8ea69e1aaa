import { tell, warn } from "./channel";
import { defineValue } from "./define";

const LEVELS = { log: "print", info: "print", debug: "print", warn: "warning", error: "error" } as const;

function show(value: unknown): string {
  if (typeof value !== "object" || value === null || value instanceof Error) return String(value);
  if (value instanceof Element) return value.outerHTML;
  try {
    return JSON.stringify(value);
  } catch {
    return Object.prototype.toString.call(value);
  }
}

export function forwardConsole(): void {
  for (const [method, level] of Object.entries(LEVELS)) {
    defineValue(console, method, (...values: unknown[]) =>
      tell({ type: "log", level, text: values.map(show).join(" ") }),
    );
  }
  const report = (event: Event, text: string): void => {
    event.preventDefault();
    tell({ type: "log", level: "error", text });
  };
  addEventListener("error", (event) => report(event, event.error ? `Uncaught ${show(event.error)}` : event.message));
  addEventListener("unhandledrejection", (event) => report(event, `Uncaught (in promise) ${show(event.reason)}`));
  addEventListener("securitypolicyviolation", ({ effectiveDirective, blockedURI }) => {
    // Images, styles and scripts are loaded again through the visitor.
    if (/^(connect|worker|object)-src/.test(effectiveDirective)) warn(`The preview has no network for ${blockedURI}.`);
  });
}
