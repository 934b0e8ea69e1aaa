import { LIMITS } from "../../runtime/protocol/limits";

/** A request to the project in `fixtures/runaway`, and what the learner is told: alike on both engines, or for each. */
export type Trial = { url: string; says: RegExp | { mini: RegExp; django: RegExp } };

const GROWS = /MemoryError.*grows without end/s;

/** These end at the time limit. */
export const ENDLESS: Trial[] = [
  { url: "/loop/", says: /did not finish within [\d.]+ seconds/ },
  { url: "/regex/", says: /did not finish within [\d.]+ seconds/ },
];

export const RUNAWAY: Trial[] = [
  { url: "/recursion/", says: { mini: /RangeError.*calls itself/s, django: /RecursionError.*calling itself/s } },
  { url: "/stream/?size=1", says: /more than 50000 chunks/ },
  { url: "/stream/?size=100000", says: /grew past 10 MB/ },
  { url: "/prints/", says: /Further output was dropped/ },
  { url: "/circle/", says: /gave up after 20 redirects/ },
  { url: "/hoard-files/", says: { mini: /stored data grew past 50 MB/, django: /No space left on device/ } },
  { url: "/hoard-bytes/", says: { mini: /512 MB of buffers.*grows without end/s, django: GROWS } },
];

/** On `mini` these end the process that the engine is in. */
export const FILLING_THE_HEAP: Trial[] = ["/hoard-objects/", "/hoard-table/"].map((url) => ({
  url,
  says: { mini: /used more .*memory.*grows without end/s, django: GROWS },
}));

export const TOO_LARGE: Trial[] = [
  { url: `/large/?size=${LIMITS.responseBytes + 1}`, says: /grew past 10 MB/ },
  { url: `/header/?size=${LIMITS.responseHeadBytes}`, says: /headers are larger than 256 KB/ },
  { url: `/store/?size=${LIMITS.storedBytes + 1}`, says: /stored data grew past 50 MB/ },
  { url: `/fields/?${"a&".repeat(1000)}a`, says: /DATA_UPLOAD_MAX_NUMBER_FIELDS/ },
  { url: "/nested-tags/?depth=501", says: /RecursionError/ },
  { url: "/nested-includes/?depth=200", says: /RecursionError/ },
];

export const saidBy = (engine: "mini" | "django", { says }: Trial): RegExp =>
  says instanceof RegExp ? says : says[engine];
