import type { StateApi } from "./state";

/** Too short for anyone to miss a sign that the request has left. */
export const HOLD_MS = 50;

/**
 * Tells components when to draw the state. Most requests are answered in a few milliseconds, and drawing the wait
 * for them would only blank the pane for a frame and delay the answer.
 */
export class Redraws {
  private readonly listeners = new Set<() => void>();
  private held: ReturnType<typeof setTimeout> | null = null;

  constructor(api: StateApi) {
    // React takes back a typed character that the state does not show at once.
    api.subscribe(({ draft }, before) => (this.held === null || draft !== before.draft) && this.release());
  }

  subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  /** Draws nothing until `work` has ended, or has taken `HOLD_MS`. */
  async after(work: () => Promise<unknown>): Promise<void> {
    this.held ??= setTimeout(() => this.release(), HOLD_MS);
    await work().finally(() => this.release());
  }

  private release(): void {
    clearTimeout(this.held ?? undefined);
    this.held = null;
    for (const listener of this.listeners) listener();
  }
}
