import { decodeLatin1, decodeUtf8OrNull } from "../../protocol/bytes";
import { catching, Exception, ValueError } from "../python/errors";
import type { Dict } from "../utils/datastructures";
import { parseHeaderParameters } from "../utils/http";

/** A `multipart/form-data` body is malformed. The visitor gets `400 Bad Request`. */
export class MultiPartParserError extends Exception {}

export type PartHeader = { value: string; params: Dict<string> };

/** `headers` has its names and main values in lower case. */
export type Part = { headers: Map<string, PartHeader>; content: Uint8Array };

const MAX_HEADER_BYTES = 1024;

function readPart(bytes: Uint8Array): Part {
  const head = decodeLatin1(bytes.subarray(0, MAX_HEADER_BYTES));
  const end = head.indexOf("\r\n\r\n");
  if (end < 0 && head.length === MAX_HEADER_BYTES) {
    throw new MultiPartParserError("Request max total header size exceeded.");
  }
  const headers = new Map<string, PartHeader>();
  for (const line of head.slice(0, Math.max(end, 0)).matchAll(/(?:(?!\r\n).)+|\r\n/gs)) {
    const text = decodeUtf8OrNull(bytes.subarray(line.index, line.index + line[0].length)) ?? "";
    const [main, params] = catching([ValueError], () => parseHeaderParameters(text), null) ?? [];
    const colon = main?.indexOf(":") ?? -1;
    if (main && params && colon >= 0) headers.set(main.slice(0, colon), { value: main.slice(colon + 1), params });
  }
  return { headers, content: bytes.subarray(end + 4) };
}

/**
 * Every stretch between boundaries, the text before the first and after the last included. No library would do here:
 * Django takes a boundary anywhere in a line, and needs no closing one.
 */
export function* partsOf(body: Uint8Array, boundary: string): Generator<Part> {
  const text = decodeLatin1(body);
  const separator = `--${boundary}`;
  for (let start = 0; start < text.length; ) {
    const found = text.indexOf(separator, start);
    let end = found < 0 ? text.length : found;
    if (found >= 0 && end > start && text[end - 1] === "\n") end--;
    if (found >= 0 && end > start && text[end - 1] === "\r") end--;
    yield readPart(body.subarray(start, end));
    start = found < 0 ? text.length : found + separator.length;
  }
}
