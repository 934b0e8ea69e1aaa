// The first script in every sandbox: it connects the engine's guest, which is evaluated after it, to the host.

import type { EngineGuest, GuestFactory, Outcome } from "../protocol/engine";
import { LIMITS } from "../protocol/limits";
import type { EngineEvent } from "../protocol/reply";
import { LogBudget } from "./log-budget";
import type { GuestMethod, GuestPort } from "./messages";
import { ResponseBudget } from "./response-budget";
import { WholeResponse } from "./whole-response";

type Download = { resolve(bytes: Uint8Array): void; reject(error: Error): void };

const scope = globalThis as { guestPort?: GuestPort; registerEngine?(factory: GuestFactory<unknown, unknown>): void };
const port = scope.guestPort as GuestPort;
delete scope.guestPort;

const downloads = new Map<string, Download[]>();
let logs = new LogBudget();
let response = new ResponseBudget();
let whole = new WholeResponse();

function postEvent(event: EngineEvent): void {
  for (const due of whole.pass(event)) port.post({ type: "event", event: due });
}

function emit(event: EngineEvent): void {
  if (event.type === "log") {
    // Counted here as well as by the host, so that a flood of prints never reaches the page's thread.
    for (const entry of logs.admit(event.entry)) postEvent({ type: "log", entry });
  } else if (event.type === "chunk") {
    const bytes = response.admit(event.bytes);
    if (bytes) postEvent({ type: "chunk", bytes });
  } else {
    postEvent(event);
  }
}

/** The host refuses stored data that is too large. One byte past the limit tells it so, and spares the page the rest. */
function withinStorage(outcome: Outcome): Outcome {
  const { saved } = outcome;
  return saved && saved.length > LIMITS.storedBytes
    ? { ...outcome, saved: new Uint8Array(LIMITS.storedBytes + 1) }
    : outcome;
}

function readAsset(name: string): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    downloads.set(name, [...(downloads.get(name) ?? []), { resolve, reject }]);
    port.post({ type: "read-asset", name });
  });
}

async function call(guest: EngineGuest, method: GuestMethod, args: unknown[]): Promise<void> {
  port.post({ type: "began" });
  logs = new LogBudget();
  response = new ResponseBudget();
  whole = new WholeResponse();
  try {
    const value: unknown = await Reflect.apply(guest[method] as () => unknown, guest, args);
    const result = method === "handle" ? withinStorage(value as Outcome) : value;
    port.post({ type: "returned", value: result, events: whole.rest() });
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
