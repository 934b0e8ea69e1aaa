import { createStore } from "zustand/vanilla";
import type { DemoResult } from "@/runtime/checks/results";
import type { Demo } from "@/runtime/checks/schema";
import type { SourceLocation } from "@/runtime/protocol/problem";
import { DEFAULT_VISITOR } from "@/runtime/visitor/browser";
import { requestOf } from "@/runtime/visitor/resend";
import type { Exchange, PendingExchange, VisitorRequest } from "@/runtime/visitor/types";
import { EMPTY_PREVIEW, type PreviewTab } from "../preview/tab";
import { changeDraft, type Draft, draftOf, requestFrom } from "./draft";
import { Redraws } from "./redraws";
import { messageOf, Session } from "./session";
import type { InspectorOptions, InspectorState, Route, StateApi } from "./state";
import { type VisitorActions, visitorActions } from "./visitor-actions";

export type InspectorActions = {
  /** For a new lesson or language. Requests in flight are dropped. The server is left as it is. */
  reset(request: { method: string; url: string }): void;
  /** Sends what the request bar holds. */
  send(): Promise<void>;
  sendAs(visitor: string, request: VisitorRequest): Promise<void>;
  /** Null when the demo could not be played to its end. */
  playDemo(demo: Demo): Promise<DemoResult | null>;
  /** Lists a check's exchanges and selects one of them, by default the last. The learner's jar is left alone. */
  showExchanges(exchanges: Exchange[], check: string, selectedId?: number | null): void;
  setRoute(route: Route): void;
  editDraft(change: Partial<Draft>): void;
  editPast(sent: PendingExchange): void;
  /** Resolves to why the command cannot be read, or to null once it is in the request bar. */
  importCurl(command: string): Promise<string | null>;
  select(id: number): void;
  clearHistory(): void;
  readServer(): Promise<void>;
  clearServer(): Promise<void>;
  openSource(location: SourceLocation): void;
  previewTab(): PreviewTab;
  /** As `subscribe`, for components. */
  onRedraw(listener: () => void): () => void;
};

export type InspectorStore = StateApi & InspectorActions & VisitorActions;

/** The part of the state that a reset returns to. */
function lessonState(request: { method: string; url: string }) {
  return {
    draft: draftOf({ ...request, follow: true }),
    composing: false,
    refusal: null,
    entries: [],
    selectedId: null,
    pending: 0,
    serverStatus: { phase: "idle" },
    visitor: DEFAULT_VISITOR,
    visitorNames: [DEFAULT_VISITOR],
    cookies: [],
    clockOffsetSeconds: 0,
    otherHosts: [],
    server: { phase: "unread", now: null, before: null },
    preview: EMPTY_PREVIEW,
    announcement: { serial: 0, text: "" },
  } satisfies Partial<InspectorState>;
}

export function createInspectorStore(options: InspectorOptions): InspectorStore {
  const api = createStore<InspectorState>(() => ({
    ...lessonState({ method: "GET", url: "/" }),
    generation: 0,
    route: "pending",
    watchesServer: false,
  }));
  const redraws = new Redraws(api);
  let session = new Session(api, options);

  const actions: InspectorActions = {
    reset(request) {
      session.close();
      session = new Session(api, options);
      api.setState(({ generation }) => ({ ...lessonState(request), generation: generation + 1 }));
    },
    send() {
      const { draft, visitor } = api.getState();
      return actions.sendAs(visitor, requestFrom(draft));
    },
    sendAs: (visitor, request) => redraws.after(() => session.run(() => session.send(request, visitor, "learner"))),
    playDemo(demo) {
      const mine = session;
      return mine.run(async () => {
        // It brings an HTML parser, which a page without demos never needs.
        const { playDemo } = await import("@/runtime/checks/play-demo");
        return playDemo(demo, {
          browser: mine.browser,
          visitor: api.getState().visitor,
          inspect: async (clock) => (await mine.backend()).server.inspect(clock),
        });
      });
    },
    showExchanges(exchanges, check, selectedId) {
      const selected = selectedId ?? exchanges.at(-1)?.id;
      if (selected !== undefined) session.history.addChecked(exchanges, check, selected);
    },
    setRoute: (route) => api.setState({ route }),
    editDraft: (change) => api.setState(({ draft }) => ({ draft: changeDraft(draft, change), refusal: null })),
    editPast: (sent) => api.setState({ draft: draftOf(requestOf(sent)), composing: true, refusal: null }),
    async importCurl(command) {
      const mine = session;
      try {
        const { fromCurl } = await import("@/runtime/visitor/curl/read");
        mine.api.setState({ draft: draftOf(fromCurl(command)), composing: true, refusal: null });
        return null;
      } catch (error) {
        return messageOf(error);
      }
    },
    select: (selectedId) => api.setState({ selectedId }),
    clearHistory: () => api.setState({ entries: [], selectedId: null }),
    readServer: () => session.serverWatch.read("keep"),
    async clearServer() {
      const mine = session;
      await mine.run(async () => {
        (await mine.backend()).server.clear();
        await mine.serverWatch.read("none");
      });
    },
    openSource: (location) => options.openSource(location),
    previewTab: () => session.preview,
    onRedraw: redraws.subscribe,
  };

  return { ...api, ...actions, ...visitorActions(() => session) };
}
