import type { Clock } from "@/runtime/visitor/clock";
import type { Backend, StateApi } from "./state";

/** Reads what the server stores, keeping the reading from before the last request to compare with. */
export class ServerWatch {
  private latest = 0;

  constructor(
    private readonly api: StateApi,
    private readonly backend: () => Promise<Backend>,
    private readonly clock: Clock,
  ) {}

  /** With `sinceLast`, what has changed since the previous reading becomes the highlight. */
  async read(highlight: "sinceLast" | "keep" | "none"): Promise<void> {
    const serial = ++this.latest;
    const now = await this.backend()
      .then(({ server }) => server.inspect(this.clock.read()))
      .catch(() => null);
    this.api.setState(({ server }) => {
      // The server answers in order, so an earlier reading still serves as the one before.
      if (!now) return serial === this.latest ? { server: { ...server, phase: "unloadable" } } : {};
      const before = { sinceLast: server.now, keep: server.before, none: null }[highlight];
      return { server: { phase: "read", now, before } };
    });
  }
}
