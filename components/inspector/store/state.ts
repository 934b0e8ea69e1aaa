import type { StoreApi } from "zustand/vanilla";
import type { ResponseHead } from "@/runtime/protocol/http";
import type { Problem, SourceLocation } from "@/runtime/protocol/problem";
import type { Project } from "@/runtime/protocol/project";
import type { ChunkArrival, LogEntry, Transport } from "@/runtime/protocol/reply";
import type { Server, ServerStatus } from "@/runtime/protocol/server";
import type { ServerState } from "@/runtime/protocol/state";
import type { Exchange, JarCookie, PendingExchange } from "@/runtime/visitor/types";
import type { Draft } from "./draft";

export type Backend = { server: Server; send: Transport; project: Project };

export type InspectorOptions = {
  /** Called before every request, so that it meets the code on screen. */
  backend(): Promise<Backend>;
  openSource(location: SourceLocation): void;
  /** The problem of the newest result, or null when it had none. */
  markProblem(problem: Problem | null): void;
};

/** What has come of a request so far. */
export type Arriving = { head: ResponseHead | null; parts: Uint8Array[]; chunks: ChunkArrival[]; logs: LogEntry[] };

/** One line of the history. */
export type Entry = {
  sent: PendingExchange;
  /** Null while the request is on its way. */
  exchange: Exchange | null;
  arriving: Arriving | null;
  /** The title of the check that sent it, from a sandbox and a jar of its own. */
  check: string | null;
  /** What this response's scripts logged while the preview showed it. */
  pageLogs: LogEntry[];
};

export type ServerView = {
  /** `unloadable` keeps what was read before the code broke. */
  phase: "unread" | "read" | "unloadable";
  now: ServerState | null;
  /** As it was before the last request. */
  before: ServerState | null;
};

export type PreviewPage = {
  /** Steps made by `pushState` or a fragment share one showing of their exchange. */
  showing: number;
  url: string;
  exchange: Exchange;
};

export type PageDialog = { id: number; kind: "alert" | "confirm" | "prompt"; host: string; message: string } & {
  answer: ((value: string) => void) | null;
};

export type Download = { name: string; bytes: Uint8Array };

export type PreviewState = {
  /** The steps that back and forward move through. */
  pages: PreviewPage[];
  index: number;
  loading: boolean;
  dialogs: PageDialog[];
  /** A POST that waits for leave to be sent again. */
  resubmit: PreviewPage | null;
  download: Download | null;
  notice: string | null;
};

export type Route = "service-worker" | "direct" | "pending";

export type InspectorState = {
  /** Counts resets, so that components can forget what belonged to the last lesson. */
  generation: number;
  draft: Draft;
  composing: boolean;
  /** Why the last thing asked for was not sent. Backticks mark code. */
  refusal: string | null;
  entries: Entry[];
  selectedId: number | null;
  /** How many actions are under way. */
  pending: number;
  route: Route;
  serverStatus: ServerStatus;
  visitor: string;
  visitorNames: string[];
  cookies: JarCookie[];
  clockOffsetSeconds: number;
  otherHosts: string[];
  /** Reading the server after each request costs time, so it is done only while a panel can show the result. */
  watchesServer: boolean;
  server: ServerView;
  preview: PreviewState;
  /** For screen readers. The serial makes the same words new again. */
  announcement: { serial: number; text: string };
};

export type StateApi = StoreApi<InspectorState>;

export function selectedEntry({ entries, selectedId }: InspectorState): Entry | undefined {
  return entries.find(({ sent }) => sent.id === selectedId);
}

export function announce(api: StateApi, text: string): void {
  api.setState(({ announcement }) => ({ announcement: { serial: announcement.serial + 1, text } }));
}
