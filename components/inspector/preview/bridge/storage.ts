import type { StorageAreas } from "../messages";
import { start, tell } from "./channel";
import { defineValue } from "./define";

function createStorage(area: keyof StorageAreas): object {
  const items = new Map(start.storage[area]);
  const change = (act: () => void): boolean => {
    act();
    tell({ type: "storage", area, entries: [...items] });
    return true;
  };
  const storage = {
    get length(): number {
      return items.size;
    },
    key: (index: number) => [...items.keys()][index] ?? null,
    getItem: (key: unknown) => items.get(String(key)) ?? null,
    setItem: (key: unknown, value: unknown) => void change(() => items.set(String(key), String(value))),
    removeItem: (key: unknown) => void change(() => items.delete(String(key))),
    clear: () => void change(() => items.clear()),
  };
  return new Proxy(storage, {
    get: (target, key) => (key in target ? Reflect.get(target, key) : items.get(String(key))),
    set: (_, key, value) => change(() => items.set(String(key), String(value))),
    deleteProperty: (_, key) => change(() => items.delete(String(key))),
    has: (target, key) => key in target || items.has(String(key)),
    ownKeys: () => [...items.keys()],
    getOwnPropertyDescriptor: (_, key) =>
      items.has(String(key)) ? { value: items.get(String(key)), enumerable: true, configurable: true } : undefined,
  });
}

/** The real ones throw in a frame with no origin. These belong to the simulated visitor, and live in memory. */
export function installStorage(): void {
  defineValue(window, "localStorage", createStorage("local"));
  defineValue(window, "sessionStorage", createStorage("session"));
}
