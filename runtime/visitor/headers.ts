import type { Header } from "../protocol/http";
import type { EncodedBody } from "./body";
import { headerBytes } from "./content";
import { type Hop, HTTP_TOKEN, isReading } from "./hop";
import { RequestError } from "./request-error";
import type { RequestMode } from "./types";

type OptionalHeader = [name: string, value: string | null];

const USER_AGENT = "Mozilla/5.0 (Roundtrip)";

const ACCEPT: Record<RequestMode, string> = {
  navigate: "text/html,*/*;q=0.8",
  fetch: "*/*",
  image: "image/*,*/*;q=0.8",
  style: "text/css,*/*;q=0.1",
  script: "*/*",
};

/** The sender's own headers as bytes. Throws `RequestError` for one that HTTP cannot carry. */
export function chosenHeaders({ asked }: Hop): OptionalHeader[] {
  return (asked.headers ?? []).map(([name, value]) => {
    if (!HTTP_TOKEN.test(name)) {
      const fault = name === "" ? "A header needs a name" : `\`${name}\` is not a header name`;
      throw new RequestError(`${fault}. Use ASCII letters, digits and hyphens, with no space or colon.`);
    }
    if (value !== null && /[\0\r\n]/.test(value)) {
      throw new RequestError(`The value of \`${name}\` holds a line break or a null character, which a header cannot.`);
    }
    return [name, value === null ? null : headerBytes(value.trim())];
  });
}

export function requestHeaders(hop: Hop, chosen: OptionalHeader[], body: EncodedBody | null, cookie: string): Header[] {
  const { method, url, mode } = hop.asked;
  const announcesLength = body !== null || method === "POST" || method === "PUT";
  const own: OptionalHeader[] = [
    ["Host", new URL(url).host],
    ["User-Agent", USER_AGENT],
    ["Accept", ACCEPT[mode]],
    ["Accept-Encoding", "gzip"],
    ["Origin", originOf(hop)],
    ["Referer", hop.referer],
    ["Content-Type", body?.type ?? null],
    ["Content-Length", announcesLength ? String(body?.bytes.length ?? 0) : null],
    ["Cookie", cookie || null],
  ];
  const named = (name: string) => (header: OptionalHeader) => header[0].toLowerCase() === name.toLowerCase();
  const merged = own.flatMap((header) => (chosen.some(named(header[0])) ? chosen.filter(named(header[0])) : [header]));
  const added = chosen.filter(([name]) => !own.some(named(name)));
  return [...merged, ...added].filter((header): header is Header => header[1] !== null);
}

function originOf({ asked, referer, crossedOrigins }: Hop): string | null {
  if (asked.from === null) return null;
  const origin = new URL(asked.from).origin;
  const isFetch = asked.mode === "fetch";
  if (isReading(asked.method) && !(isFetch && origin !== new URL(asked.url).origin)) return null;
  // A form's origin is as secret as its page's address: a policy that hides `Referer` hides both.
  return !isFetch && (crossedOrigins || referer === null) ? "null" : origin;
}
