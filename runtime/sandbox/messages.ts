import type { EngineGuest } from "../protocol/engine";
import type { EngineEvent } from "../protocol/reply";
import type { Failure } from "./failure";

export type GuestMethod = keyof EngineGuest;

export type ToGuest =
  | { type: "call"; method: GuestMethod; args: unknown[] }
  | { type: "asset"; name: string; bytes: Uint8Array }
  | { type: "asset-failed"; name: string; message: string };

export type FromGuest =
  | { type: "began" }
  | { type: "returned"; value: unknown; events?: EngineEvent[] }
  | { type: "threw"; message: string }
  | { type: "event"; event: EngineEvent }
  | { type: "read-asset"; name: string };

/** The worker's end of the line. */
export type GuestPort = {
  post(message: FromGuest): void;
  listen(listener: (message: ToGuest) => void): void;
};

/** The host's end. What arrives is not to be trusted. */
export type Isolate = {
  post(message: ToGuest): void;
  kill(): void;
};

export type IsolateListeners = {
  onMessage(message: unknown): void;
  onDeath(cause: Failure): void;
};

/** Starts a worker that evaluates `scripts` in order, with its `GuestPort` in the global `guestPort`. */
export type StartIsolate = (scripts: string[], listeners: IsolateListeners) => Isolate;
