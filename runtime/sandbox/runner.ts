// The first script in every sandbox: it connects the engine's guest, which is evaluated after it, to the host.

import type { EngineGuest, GuestFactory } from "../protocol/engine";
import type { EngineEvent } from "../protocol/reply";
import { LogBudget } from "./log-budget";
import type { GuestMethod, GuestPort } from "./messages";

type Download = { resolve(bytes: Uint8Array): void; reject(error: Error): void };

const scope = globalThis as { guestPort?: GuestPort; registerEngine?(factory: GuestFactory<unknown, unknown>): void };
const port = scope.guestPort as GuestPort;
delete scope.guestPort;

const downloads = new Map<string, Download[]>();
let budget = new LogBudget();

function emit(event: EngineEvent): void {
  if (event.type === "log") {
    // Counted here as well as by the host, so that a flood of prints never reaches the page's thread.
    for (const entry of budget.admit(event.entry)) port.post({ type: "event", event: { type: "log", entry } });
  } else if (event.type === "chunk" && event.bytes.byteLength < event.bytes.buffer.byteLength) {
    // Posting a view would clone the whole buffer behind it.
    port.post({ type: "event", event: { type: "chunk", bytes: event.bytes.slice() } });
  } else {
    port.post({ type: "event", event });
  }
}

function readAsset(name: string): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    downloads.set(name, [...(downloads.get(name) ?? []), { resolve, reject }]);
    port.post({ type: "read-asset", name });
  });
}

async function call(guest: EngineGuest, method: GuestMethod, args: unknown[]): Promise<void> {
  budget = new LogBudget();
  try {
    const value: unknown = await Reflect.apply(guest[method] as () => unknown, guest, args);
    port.post({ type: "returned", value });
  } catch (error) {
    port.post({ type: "threw", message: error instanceof Error ? `${error.name}: ${error.message}` : String(error) });
  }
}

scope.registerEngine = (factory) => {
  delete scope.registerEngine;
  const guest = factory({ emit, readAsset });
  port.listen((message) => {
    if (message.type === "call") return void call(guest, message.method, message.args);
    for (const download of downloads.get(message.name) ?? []) {
      if (message.type === "asset") download.resolve(message.bytes);
      else download.reject(new Error(message.message));
    }
    downloads.delete(message.name);
  });
};
