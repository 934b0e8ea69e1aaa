import { protocolsOf, py, unwrapLazy } from "../python/protocols";
import { str } from "../python/repr";

/** Text that templates print without escaping. It has every string method; `String(value)` gives a plain string. */
export class SafeString extends String {
  [py.html](): SafeString {
    return this;
  }

  [py.typeName](): string {
    return "SafeString";
  }
}

/** Declares that `text` is HTML which needs no escaping. Never pass it what a visitor typed. */
export function markSafe(text: unknown): SafeString {
  return text instanceof SafeString ? text : new SafeString(str(text));
}

/** Whether a template would print `value` without escaping it. */
export function isSafe(value: unknown): boolean {
  return protocolsOf(unwrapLazy(value))[py.html] !== undefined;
}
