import type { Problem } from "@/runtime/protocol/problem";
import type { Reply, Transport } from "@/runtime/protocol/reply";
import type { Server } from "@/runtime/protocol/server";
import { Browser } from "@/runtime/visitor/browser";
import { otherHosts, withOtherSites } from "@/runtime/visitor/other-sites";
import type { Exchange, PendingExchange, VisitorRequest } from "@/runtime/visitor/types";
import { PreviewTab } from "../preview/tab";
import { draftOf } from "./draft";
import { isFollowed } from "./exchange-facts";
import { History, isSubresource } from "./history";
import { ServerWatch } from "./server-watch";
import { announce, type Backend, type InspectorOptions, type StateApi } from "./state";

/** Who asks. What a page does by itself is listed, but leaves the learner looking at what they were. */
export type Asker = "learner" | "demo" | "page";

class Closed extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** All that lives from one reset to the next. Once closed, it sends nothing and changes no state. */
export class Session {
  readonly api: StateApi;
  readonly browser: Browser;
  readonly history: History;
  readonly preview: PreviewTab;
  readonly serverWatch: ServerWatch;
  private open = true;
  private asker: Asker = "demo";
  /** The newest request that the learner waits for, or the redirect that it has led to. */
  private newestId = 0;
  private statusOf: { server: Server; stop(): void } | null = null;

  constructor(
    api: StateApi,
    private readonly options: InspectorOptions,
  ) {
    const setState = (change: Parameters<StateApi["setState"]>[0]): void => {
      if (this.open) api.setState(change);
    };
    this.api = { ...api, setState };
    this.history = new History(this.api);
    this.browser = new Browser(this.transport, {
      onSend: (sent) => this.onSend(sent),
      onEvent: (id, event) => this.history.note(id, event),
      onExchange: (exchange) => this.onExchange(exchange),
    });
    this.serverWatch = new ServerWatch(this.api, () => this.backend(), this.browser.clock);
    this.preview = new PreviewTab(this);
    this.browser.subscribe(() => this.showVisitor());
  }

  close(): void {
    this.open = false;
    this.statusOf?.stop();
  }

  async backend(): Promise<Backend> {
    const backend = this.open ? await this.options.backend() : null;
    if (!backend || !this.open) throw new Closed();
    const { server } = backend;
    if (this.statusOf?.server !== server) {
      this.statusOf?.stop();
      this.statusOf = { server, stop: server.onStatus((serverStatus) => this.api.setState({ serverStatus })) };
    }
    this.api.setState({ serverStatus: server.status(), otherHosts: otherHosts(backend.project) });
    return backend;
  }

  send(request: VisitorRequest, visitor: string, asker: Asker): Promise<Exchange[]> {
    // The visitor tells of a first request before it returns, so `onSend` still sees who asks.
    this.asker = asker;
    const chain = this.browser.visitor(visitor).send(request);
    this.asker = "demo";
    return chain;
  }

  /** Does something that the learner waits for. Null when it was refused, or outlived by a reset. */
  async run<Result>(work: () => Promise<Result>): Promise<Result | null> {
    this.api.setState(({ pending }) => ({ pending: pending + 1, refusal: null }));
    try {
      const result = await work();
      return this.open ? result : null;
    } catch (error) {
      this.api.setState({ refusal: messageOf(error) });
      return null;
    } finally {
      this.api.setState(({ pending }) => ({ pending: pending - 1 }));
    }
  }

  showVisitor(): void {
    const { browser } = this;
    this.api.setState(({ visitor }) => ({
      visitorNames: browser.visitorNames(),
      cookies: browser.visitor(visitor).jar.list(),
      clockOffsetSeconds: browser.clock.offsetSeconds(),
    }));
  }

  private readonly transport: Transport = async (request, onEvent) => {
    try {
      if (this.api.getState().watchesServer && !this.api.getState().server.now) await this.serverWatch.read("none");
      const { send, project } = await this.backend();
      return await withOtherSites(send, project)(request, onEvent);
    } catch (error) {
      if (error instanceof Closed) throw error;
      return failedReply(error);
    }
  };

  private onSend(sent: PendingExchange): void {
    const { redirectedFrom } = sent;
    const isNewest = redirectedFrom === null ? this.asker !== "page" : redirectedFrom === this.newestId;
    if (isNewest) this.newestId = sent.id;
    const selected = redirectedFrom === null ? isNewest : redirectedFrom === this.api.getState().selectedId;
    this.history.begin(sent, selected);
    this.preview.onSend(sent);
    // A demo is left in the bar to be changed and sent again, but never over a request that is being composed.
    if (redirectedFrom === null && this.asker === "demo" && !this.api.getState().composing)
      this.api.setState({ draft: draftOf(sent.asked) });
  }

  private onExchange(exchange: Exchange): void {
    if (!this.open) return;
    this.history.finish(exchange);
    this.showVisitor();
    if (isFollowed(exchange)) return;
    this.preview.onExchange(exchange);
    const isNewest = exchange.id === this.newestId;
    if (this.api.getState().watchesServer && !isSubresource(exchange))
      void this.serverWatch.read(isNewest ? "sinceLast" : "keep");
    if (!isNewest) return;
    const { response, problem } = exchange.reply;
    this.options.markProblem(problem);
    const answer = response ? `${response.status} ${response.reason}` : "No response";
    const fault = problem ? ` ${problem.name}: ${problem.message}` : "";
    announce(this.api, `${exchange.request.method} ${new URL(exchange.request.url).pathname}: ${answer}.${fault}`);
  }
}

function failedReply(error: unknown): Reply {
  const advice = "Check your connection and send the request again. Your work is kept.";
  const problem: Problem = { kind: "engine", name: "EngineError", message: messageOf(error), advice };
  return { response: null, problem, chunks: null, trace: null, logs: [], ms: 0 };
}
