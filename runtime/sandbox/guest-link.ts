import * as z from "zod/mini";
import type { EngineEvent } from "../protocol/reply";
import { engineEventSchema } from "../protocol/schemas";
import { engineFailed, type Failure, problemOf } from "./failure";
import type { FromGuest, GuestMethod, Isolate, StartIsolate } from "./messages";

const fromGuestSchema: z.ZodMiniType<FromGuest> = z.discriminatedUnion("type", [
  z.object({ type: z.literal("began") }),
  z.object({ type: z.literal("returned"), value: z.unknown(), events: z.optional(z.array(engineEventSchema)) }),
  z.object({ type: z.literal("threw"), message: z.string() }),
  z.object({ type: z.literal("event"), event: engineEventSchema }),
  z.object({ type: z.literal("read-asset"), name: z.string() }),
]);

export type Call<Result> = {
  method: GuestMethod;
  args: unknown[];
  result: z.ZodMiniType<Result>;
  limitMs: number;
  whenLate(): Failure;
  /** May throw a `Failure` to stop the guest. */
  onEvent?(event: EngineEvent): void;
};

type Pending = { call: Call<unknown>; began: boolean; resolve(value: unknown): void; reject(error: unknown): void };

/** Not the fault of the call's own code, which never ran. */
function neverBegan(): Failure {
  return engineFailed(
    "The engine did not take the request, so it was stopped.",
    "Earlier code may have left an endless loop running, in a timer or a promise. Try again: the engine starts anew.",
  );
}

function parse<Result>(schema: z.ZodMiniType<Result>, value: unknown): Result {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  throw engineFailed(`The engine sent a message that cannot be read (${issue?.code} at ${issue?.path.join(".")}).`);
}

/** Calls into one worker, one at a time. Any failure kills the worker, and the link with it. */
export class GuestLink {
  alive = true;
  private readonly isolate: Isolate;
  private readonly assetsRead = new Set<string>();
  private pending: Pending | null = null;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    start: StartIsolate,
    scripts: string[],
    private readonly readAsset: (name: string) => Promise<Uint8Array>,
  ) {
    this.isolate = start(scripts, {
      onMessage: (message) => this.receive(message),
      onDeath: (cause) => this.kill(cause),
    });
  }

  call<Result>(call: Call<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      if (!this.alive) throw engineFailed("The engine has stopped.");
      this.isolate.post({ type: "call", method: call.method, args: call.args });
      this.pending = { call, began: false, resolve: resolve as (value: unknown) => void, reject };
      this.startTimer();
    });
  }

  kill(reason: unknown): void {
    if (!this.alive) return;
    this.alive = false;
    this.isolate.kill();
    this.settle()?.reject(reason);
  }

  private startTimer(): void {
    clearTimeout(this.timer);
    const { pending } = this;
    if (!pending) return;
    const { call } = pending;
    this.timer = setTimeout(() => this.kill(pending.began ? call.whenLate() : neverBegan()), call.limitMs);
  }

  private settle(): Pending | null {
    clearTimeout(this.timer);
    const { pending } = this;
    this.pending = null;
    return pending;
  }

  private receive(data: unknown): void {
    if (!this.alive || !this.pending) return;
    try {
      const message = parse(fromGuestSchema, data);
      if (message.type === "threw") throw engineFailed(`The engine failed: ${message.message}`);
      if (message.type === "began") this.pending.began = true;
      else if (message.type === "event") this.pending.call.onEvent?.(message.event);
      else if (message.type === "read-asset") void this.sendAsset(message.name);
      else {
        for (const event of message.events ?? []) this.pending.call.onEvent?.(event);
        const value = parse(this.pending.call.result, message.value);
        this.settle()?.resolve(value);
      }
    } catch (error) {
      this.kill(error);
    }
  }

  private async sendAsset(name: string): Promise<void> {
    // A slow line is not a slow view, so the clock stops for a download; once for each file, or it could be held for ever.
    const first = !this.assetsRead.has(name);
    this.assetsRead.add(name);
    if (first) clearTimeout(this.timer);
    try {
      const bytes = await this.readAsset(name);
      if (this.alive) this.isolate.post({ type: "asset", name, bytes });
    } catch (error) {
      if (this.alive) this.isolate.post({ type: "asset-failed", name, message: problemOf(error).message });
    }
    if (first) this.startTimer();
  }
}
