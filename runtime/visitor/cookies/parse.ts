import { parseDate } from "tough-cookie";
import type { SameSite } from "../types";

/** A `Set-Cookie` line as written, before any rule is applied. */
export type CookieLine = {
  name: string;
  value: string;
  domain: string | null;
  path: string | null;
  maxAge: number | null;
  /** Milliseconds since the epoch. */
  expires: number | null;
  secure: boolean;
  httpOnly: boolean;
  partitioned: boolean;
  sameSite: SameSite | null;
};

const MAX_ATTRIBUTE_BYTES = 1024;
const SAME_SITE_VALUES: SameSite[] = ["Strict", "Lax", "None"];

// tough-cookie's own parser refuses lines that Chromium takes, and cannot tell why.
export function parseCookieLine(line: string): CookieLine {
  const [pair = "", ...rest] = line.split(";");
  const [name, value] = splitPair(pair.includes("=") ? pair : `=${pair}`);
  const attributes = new Map(
    rest
      .map(splitPair)
      .filter(([, text]) => text.length <= MAX_ATTRIBUTE_BYTES)
      .map(([key, text]) => [key.toLowerCase(), text]),
  );
  const maxAge = attributes.get("max-age") ?? "";
  return {
    name,
    value,
    domain: attributes.get("domain") || null,
    path: attributes.get("path") ?? null,
    maxAge: /^[+-]?\d+$/.test(maxAge) ? Number(maxAge) : null,
    expires: parseDate(attributes.get("expires"))?.getTime() ?? null,
    secure: attributes.has("secure"),
    httpOnly: attributes.has("httponly"),
    partitioned: attributes.has("partitioned"),
    sameSite:
      SAME_SITE_VALUES.find((known) => known.toLowerCase() === attributes.get("samesite")?.toLowerCase()) ?? null,
  };
}

/** The pairs of a `Cookie` header. */
export function parseCookieHeader(header: string): [name: string, value: string][] {
  return header
    .split(";")
    .filter((pair) => pair.trim() !== "")
    .map((pair) => splitPair(pair.includes("=") ? pair : `=${pair}`));
}

export function cookieHeader(cookies: { name: string; value: string }[]): string {
  return cookies.map(({ name, value }) => (name ? `${name}=${value}` : value)).join("; ");
}

function splitPair(pair: string): [string, string] {
  const [key = "", ...value] = pair.split("=");
  return [trimBlanks(key), trimBlanks(value.join("="))];
}

/** `trim` would also take 0xA0, which here is a byte of some UTF-8 character. */
function trimBlanks(text: string): string {
  let end = text.length;
  while (text[end - 1] === " " || text[end - 1] === "\t") end--;
  return text.slice(0, end).replace(/^[ \t]+/, "");
}
