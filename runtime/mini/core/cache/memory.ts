import type { Snapshot } from "./snapshot";

/** `expires` is in milliseconds since the epoch; null means never. */
export type Entry = { value: Snapshot; expires: number | null };

/** The entries of each local-memory cache, by its `LOCATION`. They run from the least to the most recently used. */
export const memory = { locations: new Map<string, Map<string, Entry>>(), changed: false };

export function entriesAt(location: string): Map<string, Entry> {
  const entries = memory.locations.get(location) ?? new Map<string, Entry>();
  memory.locations.set(location, entries);
  return entries;
}
