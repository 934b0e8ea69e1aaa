const KiB = 1024;
const MiB = 1024 * KiB;

/** Every limit that a learner can meet. `docs/limits.md` explains them. */
export const LIMITS = {
  /** One request, from its first middleware to its last chunk. */
  requestMs: 5_000,
  /** Running a project's modules and creating its tables. */
  loadMs: 10_000,
  requestBytes: 10 * MiB,
  responseBytes: 10 * MiB,
  /** The status line and headers together, as in Chromium. */
  responseHeadBytes: 256 * KiB,
  responseChunks: 50_000,
  /** Printed output of one request; the rest is dropped with a note. */
  logEntries: 1_000,
  logCharacters: 256 * KiB,
  traceSteps: 2_000,
  traceValueLength: 500,
  tableRows: 200,
  /** Chromium's own limit. */
  redirects: 20,
  historyExchanges: 200,
  projectFiles: 500,
  projectBytes: 10 * MiB,
  /** A zip or a progress file, as it is chosen. A zip may also hold what an import skips, such as `.venv`. */
  importBytes: 64 * MiB,
  /** The data in a share link. Longer addresses do not open in every browser. */
  linkCharacters: 64_000,
  /** The database, uploads, sessions and cache together. */
  storedBytes: 50 * MiB,
  engineMemoryBytes: 512 * MiB,
} as const;

/** Rounds up, so that a size just past a limit never reads as the limit itself. */
export function megabytes(bytes: number): string {
  return `${Math.ceil((10 * bytes) / MiB) / 10} MB`;
}
