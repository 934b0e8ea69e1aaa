import type { SessionStep } from "../../../protocol/trace";
import { dumps } from "../../python/json";
import { repr } from "../../python/values";
import { currentSource, recordAround } from "../../trace";
import type { SessionBase } from "./backends/base";

type Action = SessionStep["action"];

/** Data as JSON for the inspector. Unlike the serializer it must not fail, whatever the session holds. */
export function showData(data: unknown): string {
  try {
    return dumps(data ?? {}, { ensureAscii: false, separators: [",", ":"], skipkeys: true, default: repr });
  } catch {
    return "{}";
  }
}

const underway: [SessionBase, Action][] = [];

/** Makes an engine's `load`, `save` and `delete` record a step. A save that saves again, to create, is still one step. */
export function traceStore(store: { prototype: SessionBase }): void {
  for (const action of ["load", "save", "delete"] as const) {
    const method = store.prototype[action] as (this: SessionBase, argument?: unknown) => unknown;
    const value = function (this: SessionBase, ...args: [unknown?]): unknown {
      if (underway.some(([session, doing]) => session === this && doing === action)) return method.apply(this, args);
      const key = typeof args[0] === "string" ? args[0] : this.sessionKey;
      const describe = (): SessionStep => ({
        kind: "session",
        action,
        key,
        data: "{}",
        source: currentSource(),
        steps: [],
      });
      return recordAround(describe, (step) => {
        underway.push([this, action]);
        try {
          const loaded = method.apply(this, args);
          if (step && action === "load") step.data = showData(loaded);
          return loaded;
        } finally {
          underway.pop();
          if (step && action === "save")
            Object.assign(step, { key: this.sessionKey, data: showData(this._sessionCache) });
        }
      });
    };
    Object.defineProperty(store.prototype, action, { value, writable: true, configurable: true });
  }
}
