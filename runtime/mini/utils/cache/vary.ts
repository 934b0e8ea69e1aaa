import type { HttpResponseBase } from "../../http";

/** The items of a header that is a comma-separated list. */
export function listIn(response: HttpResponseBase, header: string): string[] {
  return response.get(header)?.split(/\s*,\s*/) ?? [];
}

/** Adds to the `Vary` header the names of request headers on which the response depends. */
export function patchVaryHeaders(response: HttpResponseBase, newHeaders: readonly string[]): void {
  const present = listIn(response, "Vary");
  const isNew = (name: string): boolean => !present.some((other) => other.toLowerCase() === name.toLowerCase());
  const names = [...present, ...newHeaders.filter(isNew)];
  response.set("Vary", names.includes("*") ? "*" : names.join(", "));
}

/** Whether the `Vary` header names this request header. */
export function hasVaryHeader(response: HttpResponseBase, header: string): boolean {
  return listIn(response, "Vary").some((name) => name.trim().toLowerCase() === header.trim().toLowerCase());
}
