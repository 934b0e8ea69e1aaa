/** The part of `localStorage` that we use. Any call may throw: storage can be blocked or full. */
export interface KeyValueStorage {
  get(key: string): string | null;
  set(key: string, value: string): void;
  remove(key: string): void;
  keys(): string[];
  /** Calls `listener` when another tab may have written. Returns the function that ends the subscription. */
  watch(listener: () => void): () => void;
}

export const KEY_PREFIX = "roundtrip:";

/** `localStorage`, because its writes are synchronous: a reload straight after a keystroke finds that keystroke. */
export const browserStorage: KeyValueStorage = {
  get: (key) => localStorage.getItem(KEY_PREFIX + key),
  set: (key, value) => localStorage.setItem(KEY_PREFIX + key, value),
  remove: (key) => localStorage.removeItem(KEY_PREFIX + key),
  keys: () =>
    Object.keys(localStorage)
      .filter((key) => key.startsWith(KEY_PREFIX))
      .map((key) => key.slice(KEY_PREFIX.length)),
  watch(listener) {
    // A page in the back-forward cache gets no `storage` events.
    const events = ["storage", "pageshow"];
    for (const event of events) window.addEventListener(event, listener);
    return () => {
      for (const event of events) window.removeEventListener(event, listener);
    };
  },
};

/** For what is cheap to lose, such as a preference. Blocked storage reads as empty. */
export function readIfPossible(storage: KeyValueStorage, key: string): string | null {
  try {
    return storage.get(key);
  } catch {
    return null;
  }
}

export function keysIfPossible(storage: KeyValueStorage): string[] {
  try {
    return storage.keys();
  } catch {
    return [];
  }
}

/** Returns whether the value was stored. */
export function writeIfPossible(storage: KeyValueStorage, key: string, value: string): boolean {
  try {
    storage.set(key, value);
    return true;
  } catch {
    return false;
  }
}
