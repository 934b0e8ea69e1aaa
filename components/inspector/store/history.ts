import { LIMITS } from "@/runtime/protocol/limits";
import type { EngineEvent, LogEntry } from "@/runtime/protocol/reply";
import type { Exchange, PendingExchange } from "@/runtime/visitor/types";
import type { Arriving, Entry, StateApi } from "./state";

/** A stream may have tens of thousands of chunks, and each change of state is drawn. */
const REDRAW_MS = 40;
/** Two hundred responses of the largest size would not fit in a tab. */
const KEPT_BYTES = 5 * LIMITS.responseBytes;

/** A stylesheet, image or script, which a page loads without being asked to. */
export function isSubresource({ asked }: PendingExchange): boolean {
  return asked.mode !== "navigate" && asked.mode !== "fetch";
}

/** The redirects that lead to and from `entry`, in order, as far as the history still has them. */
export function chainOf(entries: Entry[], entry: Entry): Entry[] {
  const chain = [entry];
  for (const other of entries.toReversed()) if (other.sent.id === chain[0]?.sent.redirectedFrom) chain.unshift(other);
  for (const other of entries) if (other.sent.redirectedFrom === chain.at(-1)?.sent.id) chain.push(other);
  return chain;
}

/** The newest entries that fit, and always the selected one. */
function capped(entries: Entry[], selectedId: number | null): Entry[] {
  let room = LIMITS.historyExchanges - (entries.some(({ sent }) => sent.id === selectedId) ? 1 : 0);
  let bytes = 0;
  const fits = ({ sent, exchange }: Entry): boolean => {
    bytes += sent.request.body.length + (exchange?.reply.response?.body.length ?? 0);
    return sent.id === selectedId || (room-- > 0 && bytes <= KEPT_BYTES);
  };
  return entries.toReversed().filter(fits).reverse();
}

function changed(entries: Entry[], id: number, change: Partial<Entry>): Entry[] {
  return entries.map((entry) => (entry.sent.id === id ? { ...entry, ...change } : entry));
}

/** Writes exchanges into the state as they happen. A result only ever fills its own entry. */
export class History {
  private readonly arriving = new Map<number, Arriving & { began: number }>();
  private redraw: ReturnType<typeof setTimeout> | null = null;

  constructor(private readonly api: StateApi) {}

  begin(sent: PendingExchange, select: boolean): void {
    this.arriving.set(sent.id, { head: null, parts: [], chunks: [], logs: [], began: performance.now() });
    this.add([{ sent, exchange: null, arriving: null, check: null, pageLogs: [] }], select ? sent.id : null);
  }

  note(id: number, event: EngineEvent): void {
    const arriving = this.arriving.get(id);
    if (!arriving) return;
    if (event.type === "head") arriving.head = event.head;
    if (event.type === "log") arriving.logs.push(event.entry);
    if (event.type === "chunk") {
      arriving.parts.push(event.bytes);
      arriving.chunks.push({ length: event.bytes.length, ms: performance.now() - arriving.began });
    }
    this.redraw ??= setTimeout(() => {
      this.redraw = null;
      for (const [each, soFar] of this.arriving) this.change(each, { arriving: { ...soFar } });
    }, REDRAW_MS);
  }

  finish(exchange: Exchange): void {
    this.arriving.delete(exchange.id);
    // Only now is the response's size known.
    this.api.setState(({ entries, selectedId }) => ({
      entries: capped(changed(entries, exchange.id, { exchange, arriving: null }), selectedId),
    }));
  }

  addChecked(exchanges: Exchange[], check: string, selectedId: number): void {
    const known = new Set(this.api.getState().entries.map(({ sent }) => sent.id));
    const added = exchanges.filter(({ id }) => !known.has(id));
    this.add(
      added.map((exchange) => ({ sent: exchange, exchange, arriving: null, check, pageLogs: [] })),
      selectedId,
    );
  }

  addPageLog(id: number, log: LogEntry): void {
    const logs = this.api.getState().entries.find(({ sent }) => sent.id === id)?.pageLogs;
    if (!logs || logs.length > LIMITS.logEntries) return;
    const last: LogEntry = { level: "warning", text: "The page's later output was dropped." };
    this.change(id, { pageLogs: [...logs, logs.length < LIMITS.logEntries ? log : last] });
  }

  private add(added: Entry[], select: number | null): void {
    this.api.setState(({ entries, selectedId: before }) => {
      const selectedId = select ?? before;
      return { entries: capped([...entries, ...added], selectedId), selectedId };
    });
  }

  private change(id: number, change: Partial<Entry>): void {
    this.api.setState(({ entries }) => ({ entries: changed(entries, id, change) }));
  }
}

export function logsOf({ exchange, arriving }: Entry): LogEntry[] {
  return exchange?.reply.logs ?? arriving?.logs ?? [];
}
