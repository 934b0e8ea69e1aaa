import { decodeUtf8 } from "@/runtime/protocol/bytes";
import { type Header, headerValue } from "@/runtime/protocol/http";
import type { LogEntry } from "@/runtime/protocol/reply";
import { resolveLink } from "@/runtime/visitor/address";
import { responseBytes, responseText } from "@/runtime/visitor/content";
import { scriptAccess } from "@/runtime/visitor/cookies/access";
import { referrerPolicyOf } from "@/runtime/visitor/referrer";
import type { JarCookie, VisitorRequest } from "@/runtime/visitor/types";
import type { Visitor } from "@/runtime/visitor/visitor";
import { safeFileName } from "../store/exchange-facts";
import { messageOf } from "../store/session";
import type { PreviewPage } from "../store/state";
import type { PageStart, Surroundings } from "./messages";
import { type HostMessage, type PageMessage, type PageMessageOf, pageMessageSchema } from "./messages";
import { answerPageRequest } from "./page-request";
import type { PreviewTab } from "./tab";

const MAX_REQUESTS_IN_FLIGHT = 300;
const MAX_DIALOGS = 10;
const MAX_SHOWN_CHARACTERS = 5_000;
const MAX_STORAGE_CHARACTERS = 5_000_000;

let lastDialogId = 0;

/** The site's end of the bridge to one showing of a page. It alone knows whose page that is, and at what origin. */
export class PageHost {
  private readonly visitor: Visitor;
  private readonly origin: string;
  private readonly headers: Header[];
  private readonly stopWatching: () => void;
  private writesSeen = 0;
  private inFlight = 0;
  private open = true;

  constructor(
    private readonly tab: PreviewTab,
    private readonly page: PreviewPage,
    private readonly post: (message: HostMessage) => void,
  ) {
    const { browser } = tab.session;
    this.visitor = browser.visitor(page.exchange.visitor);
    this.origin = new URL(page.url).origin;
    this.headers = page.exchange.reply.response?.headers ?? [];
    this.stopWatching = browser.subscribe(() => this.postSurroundings());
    if (headerValue(this.headers, "Content-Security-Policy")) {
      this.log("warning", "The preview does not enforce this page's Content-Security-Policy. A browser would.");
    }
  }

  close(): void {
    this.open = false;
    this.stopWatching();
  }

  start(): PageStart {
    const { request, reply } = this.page.exchange;
    return {
      ...this.surroundings(),
      url: this.page.url,
      html: reply.response ? (responseText(reply.response) ?? decodeUtf8(responseBytes(reply.response))) : "",
      referrer: headerValue(request.headers, "Referer") ?? "",
      storage: this.tab.storageOf(this.page),
    };
  }

  async receive(data: unknown): Promise<void> {
    const current = this.tab.page;
    if (!this.open || current?.showing !== this.page.showing) return;
    const parsed = pageMessageSchema.safeParse(data);
    try {
      if (!parsed.success) throw new Error("The page asked for something that is malformed or too large.");
      await this.act(parsed.data, current);
    } catch (error) {
      this.log("error", messageOf(error));
    }
  }

  private async act(message: PageMessage, current: PreviewPage): Promise<void> {
    const { tab } = this;
    switch (message.type) {
      case "navigate": {
        const { body, replace, download, noReferrer } = message;
        const url = resolveLink(message.url, current.url);
        const request = { ...this.initiator(), method: body ? "POST" : "GET", url: url.href, body };
        if (noReferrer) request.referrerPolicy = "no-referrer";
        const fragment = new URL(message.url, current.url).hash;
        const saveAs = url.origin === this.origin ? download : undefined;
        if (tab.allowsPageToNavigate())
          await tab.navigate(request, { replace, fragment, download: saveAs, fromPage: true });
        return;
      }
      case "go":
        if (tab.allowsPageToNavigate()) tab.go(message.delta, true);
        return;
      case "address": {
        const url = new URL(message.url);
        if (url.origin !== this.origin || !url.protocol.startsWith("http")) {
          throw new Error(`A page at ${this.origin} cannot take the address ${url.href}.`);
        }
        return tab.step({ ...current, url: url.href }, message.replace);
      }
      case "request":
        return this.request(message);
      case "cookie": {
        this.writesSeen++;
        const { outcome, name, reason } = this.visitor.writeDocumentCookie(this.page.url, message.text);
        if (outcome === "refused") this.log("warning", `The cookie "${name}" was refused. ${reason}`);
        return this.postSurroundings();
      }
      case "storage":
        if (message.entries.flat().join("").length > MAX_STORAGE_CHARACTERS)
          throw new Error("The page's storage is full.");
        tab.storageOf(this.page)[message.area] = message.entries;
        return;
      case "dialog":
        return this.showDialog(message);
      case "log":
        return this.log(message.level, message.text);
      case "save":
        return tab.update({ download: { name: safeFileName(message.name), bytes: message.bytes } });
      case "left":
        return tab.update({ notice: "A script tried to leave the preview, and was stopped. Reload to see the page." });
    }
  }

  private initiator(): Pick<VisitorRequest, "from" | "referrerPolicy"> {
    const current = this.tab.page?.showing === this.page.showing ? this.tab.page : this.page;
    return { from: current.url, referrerPolicy: referrerPolicyOf(this.headers) };
  }

  private async request(message: PageMessageOf<"request">): Promise<void> {
    const asker = message.byUser && message.mode === "fetch" ? "learner" : "page";
    const result =
      ++this.inFlight > MAX_REQUESTS_IN_FLIGHT
        ? { refused: `The page has more than ${MAX_REQUESTS_IN_FLIGHT} requests under way.` }
        : await answerPageRequest(message, new URL(this.page.url), (request) =>
            this.tab.session.send({ ...request, ...this.initiator() }, this.visitor.name, asker),
          ).catch((error: unknown) => ({ refused: messageOf(error) }));
    this.inFlight--;
    if ("refused" in result) this.log("error", result.refused);
    // The reason may tell of another origin's response, so only the console has it.
    this.post({ type: "result", id: message.id, result: "refused" in result ? { refused: "" } : result });
  }

  private showDialog({ kind, message, answerable }: PageMessageOf<"dialog">): void {
    const { dialogs } = this.tab.state;
    if (dialogs.length >= MAX_DIALOGS) return;
    const answer = answerable ? (value: string) => this.post({ type: "answer", value }) : null;
    const host = new URL(this.origin).host;
    const dialog = { id: ++lastDialogId, kind, host, message: message.slice(0, MAX_SHOWN_CHARACTERS), answer };
    this.tab.update({ dialogs: [...dialogs, dialog] });
  }

  private log(level: LogEntry["level"], text: string): void {
    this.tab.session.history.addPageLog(this.page.exchange.id, { level, text: text.slice(0, MAX_SHOWN_CHARACTERS) });
  }

  private postSurroundings(): void {
    this.post({ type: "surroundings", surroundings: this.surroundings() });
  }

  private surroundings(): Surroundings {
    const url = new URL(this.page.url);
    const cookies = this.visitor.jar.select(scriptAccess(url)).flatMap(({ outcome, cookie }): JarCookie[] => {
      if (outcome === "sent") return cookie ? [cookie] : [];
      const guards = cookie && (cookie.httpOnly || cookie.secure) && `.${url.hostname}`.endsWith(`.${cookie.domain}`);
      return guards ? [{ ...cookie, value: "hidden" }] : [];
    });
    return { cookies, writesSeen: this.writesSeen, clockOffset: this.tab.session.browser.clock.offsetSeconds() * 1000 };
  }
}
