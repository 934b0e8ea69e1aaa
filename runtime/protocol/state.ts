import type { Header } from "./http";

export type StoredSession = {
  key: string;
  /** The decoded data as JSON. */
  data: string;
  /** Milliseconds since the epoch. */
  expires: number | null;
};

/** A value as SQLite stores it. A blob is shown as `x'…'`. */
export type Cell = string | number | null;

export type Table = {
  name: string;
  columns: string[];
  /** The first `LIMITS.tableRows` rows, by rowid. */
  rows: Cell[][];
  rowCount: number;
};

export type CacheEntry = { key: string; value: string; expires: number | null };

/** `path` is relative to `MEDIA_ROOT`. */
export type StoredFile = { path: string; size: number };

export type Mail = {
  subject: string;
  body: string;
  from: string;
  to: string[];
  cc: string[];
  bcc: string[];
  replyTo: string[];
  headers: Header[];
};

/** What the server remembers between requests, for the inspector and the checks. */
export type ServerState = {
  /** The last part of `SESSION_ENGINE`. With `signed_cookies` the server stores no session. */
  sessionEngine: string;
  sessionCookieName: string;
  /** Expired ones too, until they are cleared. */
  sessions: StoredSession[];
  /** The project's own tables first. */
  tables: Table[];
  cache: CacheEntry[];
  files: StoredFile[];
  outbox: Mail[];
};
