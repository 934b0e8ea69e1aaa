import { headerValues } from "@/runtime/protocol/http";
import { DEFAULT_VISITOR } from "@/runtime/visitor/browser";
import { responseBytes } from "@/runtime/visitor/content";
import { requestOf } from "@/runtime/visitor/resend";
import type { Exchange, PendingExchange, VisitorRequest } from "@/runtime/visitor/types";
import { fileNameOf, redirectOf } from "../store/exchange-facts";
import type { Session } from "../store/session";
import type { PreviewPage, PreviewState } from "../store/state";
import type { StorageAreas } from "./messages";
import { pageKind } from "./page-kind";

export const EMPTY_PREVIEW: PreviewState = {
  pages: [],
  index: -1,
  loading: false,
  dialogs: [],
  resubmit: null,
  download: null,
  notice: null,
};

/** Chromium's own limit. */
const KEPT_STEPS = 50;
/** More than a person clicks. */
const NAVIGATION_BURST = { count: 25, ms: 10_000 };

type Trail = Pick<PreviewState, "pages" | "index">;

/** How a navigation that began in the preview wants to end. */
export type Intent = { replace?: boolean; fragment?: string; download?: string; fromPage?: boolean };

/** The preview as a browser's tab: which page it shows, and its back and forward lists, one for each visitor. */
export class PreviewTab {
  private visitor = DEFAULT_VISITOR;
  private readonly trails = new Map<string, Trail>();
  private readonly storage = new Map<string, StorageAreas>();
  private nextIntent: Intent = {};
  /** Only the newest navigation may replace the page. */
  private awaited: { id: number; intent: Intent } | null = null;
  private showings = 0;
  private pageNavigations: number[] = [];

  constructor(readonly session: Session) {}

  get state(): PreviewState {
    return this.session.api.getState().preview;
  }

  get page(): PreviewPage | undefined {
    return this.state.pages[this.state.index];
  }

  update(change: Partial<PreviewState>): void {
    this.session.api.setState(({ preview }) => ({ preview: { ...preview, ...change } }));
  }

  async navigate(request: VisitorRequest, intent: Intent = {}): Promise<void> {
    await this.session.run(() => {
      this.nextIntent = { fragment: /#.*/s.exec(request.url)?.[0], ...intent };
      const chain = this.session.send({ ...request, mode: "navigate", follow: true }, this.visitor, "learner");
      this.nextIntent = {};
      return chain;
    });
  }

  /** Ends the loop of a page that reloads or redirects itself as soon as it is shown. */
  allowsPageToNavigate(): boolean {
    const now = performance.now();
    this.pageNavigations = [...this.pageNavigations.filter((time) => now - time < NAVIGATION_BURST.ms), now];
    if (this.pageNavigations.length <= NAVIGATION_BURST.count) return true;
    this.pageNavigations = [];
    this.update({ notice: "This page kept loading pages by itself, so the preview stopped it." });
    return false;
  }

  onSend({ id, asked, redirectedFrom }: PendingExchange): void {
    if (asked.mode !== "navigate" || (asked.method !== "GET" && asked.method !== "POST")) return;
    if (redirectedFrom !== null && redirectedFrom !== this.awaited?.id) return;
    this.awaited = { id, intent: (redirectedFrom !== null && this.awaited?.intent) || this.nextIntent };
    this.update({ loading: true, resubmit: null });
  }

  onExchange(exchange: Exchange): void {
    if (exchange.id !== this.awaited?.id) return;
    const { intent } = this.awaited;
    const { response } = exchange.reply;
    this.update({ loading: false });
    if (redirectOf(exchange) && !exchange.notFollowed) return;
    if (response && [204, 205, 304].includes(response.status)) return;
    const saves = response && intent.download !== undefined && response.status < 300;
    if (response && (saves || pageKind(response) === "download")) {
      const name = fileNameOf(exchange, intent.download);
      this.update({ download: { name, bytes: responseBytes(response) } });
      return;
    }
    this.showVisitor(exchange.visitor);
    // As in a browser, asking again for the page that is showing adds no step.
    const again =
      exchange.request.method === "GET" && exchange.redirectedFrom === null && this.page?.url === exchange.request.url;
    const page = { showing: ++this.showings, url: exchange.request.url + (intent.fragment ?? ""), exchange };
    this.update({ dialogs: this.dialogsKept(intent.fromPage ?? false), download: null, notice: null });
    this.step(page, intent.replace ?? again);
  }

  /** An alert that a script raised on its way to another page has not been read yet. */
  private dialogsKept(fromPage: boolean): PreviewState["dialogs"] {
    return fromPage ? this.state.dialogs.filter(({ kind }) => kind === "alert") : [];
  }

  step(page: PreviewPage, replace: boolean): void {
    const { pages, index } = this.state;
    if (replace && index >= 0) {
      this.update({ pages: pages.with(index, page) });
    } else {
      const kept = [...pages.slice(0, index + 1), page].slice(-KEPT_STEPS);
      this.update({ pages: kept, index: kept.length - 1 });
    }
  }

  /** Back and forward show the page as it was received, unless it forbade being stored. */
  go(delta: number, fromPage = false): void {
    const index = this.state.index + delta;
    const page = this.state.pages[index];
    if (!page) return;
    const sameDocument = page.showing === this.page?.showing;
    this.awaited = null;
    this.update({ index, loading: false, resubmit: null, notice: null, dialogs: this.dialogsKept(fromPage) });
    const cacheControl = headerValues(page.exchange.reply.response?.headers ?? [], "Cache-Control").join();
    if (delta === 0 || (!sameDocument && /\bno-store\b/i.test(cacheControl))) this.reload(fromPage);
  }

  reload(fromPage = false): void {
    const { page } = this;
    if (!page) return;
    const moved = page.url.split("#")[0] !== page.exchange.request.url;
    if (page.exchange.request.method === "POST" && !moved) this.update({ resubmit: page });
    else
      void this.navigate(
        { ...(moved ? { from: null } : requestOf(page.exchange)), url: page.url },
        { replace: true, fromPage },
      );
  }

  answerResubmit(confirmed: boolean): void {
    const { resubmit } = this.state;
    this.update({ resubmit: null });
    if (confirmed && resubmit) void this.navigate(requestOf(resubmit.exchange), { replace: true });
  }

  /** A value is what OK gives to the page; null cancels. */
  closeDialog(id: number, value: string | null): void {
    const dialog = this.state.dialogs.find((each) => each.id === id);
    this.update({ dialogs: this.state.dialogs.filter((each) => each !== dialog) });
    if (value !== null) dialog?.answer?.(value);
  }

  showVisitor(name: string): void {
    if (name === this.visitor) return;
    const { pages, index } = this.state;
    this.trails.set(this.visitor, { pages, index });
    this.visitor = name;
    this.awaited = null;
    this.update({ ...EMPTY_PREVIEW, ...this.trails.get(name) });
  }

  restart(name: string): void {
    this.trails.delete(name);
    for (const [key, areas] of this.storage) if (key.endsWith(` ${name}`)) areas.session = [];
    if (name !== this.visitor) return;
    this.awaited = null;
    this.update(EMPTY_PREVIEW);
  }

  /** `localStorage` and `sessionStorage` of one visitor at one origin. */
  storageOf({ exchange }: PreviewPage): StorageAreas {
    const key = `${new URL(exchange.request.url).origin} ${exchange.visitor}`;
    const areas = this.storage.get(key) ?? { local: [], session: [] };
    this.storage.set(key, areas);
    return areas;
  }
}
