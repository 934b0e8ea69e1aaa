import type { Transport } from "../protocol/reply";
import { Clock } from "./clock";
import { Visitor, type VisitorHooks } from "./visitor";

export const DEFAULT_VISITOR = "first";

export type BrowserOptions = VisitorHooks & { clock?: Clock };

/** Named visitors of one server. Each has a jar of its own, and all share a clock. */
export class Browser {
  readonly clock: Clock;
  private readonly visitors = new Map<string, Visitor>();
  private readonly listeners = new Set<() => void>();

  constructor(
    private readonly transport: Transport,
    private readonly options: BrowserOptions = {},
  ) {
    this.clock = options.clock ?? new Clock();
    this.clock.onMove(() => this.notify());
    this.visitor();
  }

  /** A name that is new gets an empty jar. */
  visitor(name: string = DEFAULT_VISITOR): Visitor {
    let visitor = this.visitors.get(name);
    if (!visitor) {
      visitor = new Visitor(name, this.transport, this.clock, this.options, () => this.notify());
      this.visitors.set(name, visitor);
      this.notify();
    }
    return visitor;
  }

  visitorNames(): string[] {
    return [...this.visitors.keys()];
  }

  reset(): void {
    for (const visitor of this.visitors.values()) {
      visitor.page = null;
      visitor.jar.clear();
    }
    this.clock.reset();
  }

  /** Tells of a change to a jar, the clock or the list of visitors. Returns the function that ends the subscription. */
  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  private notify(): void {
    for (const listener of this.listeners) listener();
  }
}
