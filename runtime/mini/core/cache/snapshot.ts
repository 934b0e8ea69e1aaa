import { fromBase64, toBase64 } from "../../../protocol/bytes";
import { orderedObject } from "../../python/ordered-object";
import { isPlainObject } from "../../python/values";

/**
 * A value as it was when it was stored, which is what pickling gives Django's cache. All but `instance` can be
 * written as JSON. An instance of a class cannot be taken apart, so it is held as it is.
 */
export type Snapshot =
  | { kind: "plain"; value: string | boolean | null }
  | { kind: "number" | "bigint" | "date" | "bytes"; text: string }
  | { kind: "array" | "set" | "map" | "object"; items: Snapshot[] }
  | { kind: "instance"; value: unknown };

export function takeSnapshot(value: unknown): Snapshot {
  if (value === undefined || value === null || typeof value === "string" || typeof value === "boolean") {
    return { kind: "plain", value: value ?? null };
  }
  if (typeof value === "number") return { kind: "number", text: String(value) };
  if (typeof value === "bigint") return { kind: "bigint", text: String(value) };
  if (value instanceof Date) return { kind: "date", text: String(value.getTime()) };
  if (value instanceof Uint8Array) return { kind: "bytes", text: toBase64(value) };
  if (Array.isArray(value)) return { kind: "array", items: Array.from(value, takeSnapshot) };
  if (value instanceof Set) return { kind: "set", items: Array.from(value, takeSnapshot) };
  if (value instanceof Map) return { kind: "map", items: Array.from(value, takeSnapshot) };
  if (isPlainObject(value)) return { kind: "object", items: Object.entries(value).map(takeSnapshot) };
  return { kind: "instance", value };
}

export function restore(snapshot: Snapshot): unknown {
  if ("value" in snapshot) return snapshot.value;
  if ("text" in snapshot) {
    const { kind, text } = snapshot;
    if (kind === "bytes") return fromBase64(text);
    if (kind === "date") return new Date(Number(text));
    return kind === "bigint" ? BigInt(text) : Number(text);
  }
  const items = snapshot.items.map(restore);
  if (snapshot.kind === "array") return items;
  if (snapshot.kind === "set") return new Set(items);
  return (snapshot.kind === "map" ? (pairs: [string, unknown][]) => new Map(pairs) : orderedObject)(
    items as [string, unknown][],
  );
}

/** Whether it can outlive the classes of the running project. */
export function isPortable(snapshot: Snapshot): boolean {
  return "items" in snapshot ? snapshot.items.every(isPortable) : snapshot.kind !== "instance";
}
