import { decodeUtf8, encodeUtf8 } from "../../../protocol/bytes";
import { LIMITS } from "../../../protocol/limits";
import type { Subsystem } from "../../lifecycle/subsystem-types";
import { peek } from "../../python/values";
import { type Entry, entriesAt, memory } from "./memory";
import { isPortable, restore } from "./snapshot";

type Saved = [location: string, key: string, entry: Entry][];

function allEntries(): Saved {
  return [...memory.locations].flatMap(([location, entries]) =>
    [...entries].map((pair): Saved[number] => [location, ...pair]),
  );
}

export const subsystem: Subsystem = {
  start(saved) {
    const entries: Saved = saved ? JSON.parse(decodeUtf8(saved)) : [];
    for (const [location, key, entry] of entries) entriesAt(location).set(key, entry);
  },

  save() {
    if (!memory.changed) return null;
    memory.changed = false;
    return encodeUtf8(JSON.stringify(allEntries().filter(([, , { value }]) => isPortable(value))));
  },

  inspect() {
    const cache = allEntries().map(([, key, { value, expires }]) => ({
      key,
      value: peek(restore(value), LIMITS.traceValueLength),
      expires,
    }));
    return { cache: cache.sort((one, other) => (one.key < other.key ? -1 : 1)) };
  },
};
