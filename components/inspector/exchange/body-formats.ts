import { toBase64 } from "@/runtime/protocol/bytes";
import type { ChunkArrival } from "@/runtime/protocol/reply";

const BYTES_PER_ROW = 8;
const JSON_TOKEN = /"(?:[^"\\]|\\.)*"|[{}[\],:]|[^\s{}[\],:"]+/g;

/** Eight bytes a row, which fits a phone. */
export function hexDump(bytes: Uint8Array): string {
  const rows: string[] = [];
  for (let offset = 0; offset < bytes.length; offset += BYTES_PER_ROW) {
    const row = [...bytes.subarray(offset, offset + BYTES_PER_ROW)];
    const hex = row.map((byte) => byte.toString(16).padStart(2, "0")).join(" ");
    const text = row.map((byte) => (byte >= 32 && byte < 127 ? String.fromCharCode(byte) : "·")).join("");
    rows.push(`${offset.toString(16).padStart(6, "0")}  ${hex.padEnd(BYTES_PER_ROW * 3 - 1)}  ${text}`);
  }
  return rows.join("\n");
}

export function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

export type JsonPiece = { kind: "key" | "string" | "literal" | "plain"; text: string };

/**
 * Lays valid JSON out without parsing it, which would round large numbers, reorder keys such as "10" and undo escapes.
 * It stops after about `limit` characters.
 */
export function layOutJson(json: string, limit: number): { pieces: JsonPiece[]; cut: boolean } {
  const pieces: JsonPiece[] = [];
  let depth = 0;
  let length = 0;
  let previous = "";
  const add = (kind: JsonPiece["kind"], text: string): void => {
    pieces.push({ kind, text: text.slice(0, limit) });
    length += text.length;
  };
  for (const [token] of json.matchAll(JSON_TOKEN)) {
    if (length > limit) break;
    const opened = previous === "{" || previous === "[";
    const closes = token === "}" || token === "]";
    depth += Number(opened) - Number(closes);
    if (previous === "," || opened !== closes) add("plain", `\n${"  ".repeat(depth)}`);
    const last = pieces.at(-1);
    if (token === ":" && last) last.kind = "key";
    add(
      token.startsWith('"') ? "string" : /^[{}[\],:]/.test(token) ? "plain" : "literal",
      token === ":" ? ": " : token,
    );
    previous = token;
  }
  return { pieces, cut: length > limit };
}

/** A `data:` address has no origin, so even an SVG with scripts that is opened on its own cannot reach the site. */
export function imageUrl(type: string, bytes: Uint8Array): string {
  return `data:${/^image\/[\w.+-]+$/.test(type) ? type : "image/png"};base64,${toBase64(bytes)}`;
}

/** A character that is split between chunks is shown with the chunk that completes it. */
export function chunkTexts(body: Uint8Array, chunks: ChunkArrival[]): (ChunkArrival & { text: string })[] {
  const decoder = new TextDecoder();
  let offset = 0;
  return chunks.map((chunk) => {
    offset += chunk.length;
    return { ...chunk, text: decoder.decode(body.subarray(offset - chunk.length, offset), { stream: true }) };
  });
}
