import { Gunzip } from "fflate";
import { concatBytes, decodeLatin1, decodeUtf8OrNull, encodeLatin1, encodeUtf8 } from "../protocol/bytes";
import { type Header, headerValue } from "../protocol/http";
import { LIMITS } from "../protocol/limits";

/** A request or a response. */
type Message = { headers: Header[]; body: Uint8Array };

/** Such as `text/html`; empty when there is no `Content-Type`. */
export function mediaType(headers: Header[]): string {
  return (headerValue(headers, "Content-Type") ?? "").replace(/;.*/s, "").trim().toLowerCase();
}

/** A header's bytes for reading: as UTF-8 where they are that, otherwise as Latin-1. */
export function headerText(value: string): string {
  const mayBeUtf8 = /[\x80-\xff]/.test(value) && !/[^\0-\xff]/.test(value);
  return mayBeUtf8 ? (decodeUtf8OrNull(encodeLatin1(value)) ?? value) : value;
}

/** Text as the bytes of a header. */
export function headerBytes(text: string): string {
  return decodeLatin1(encodeUtf8(text));
}

/** The body with gzip undone. One that is damaged, or unpacks past the size limit, stays as it came. */
export function responseBytes({ headers, body }: Message): Uint8Array {
  if (body.length === 0 || headerValue(headers, "Content-Encoding")?.trim().toLowerCase() !== "gzip") return body;
  const parts: Uint8Array[] = [];
  let size = 0;
  const stream = new Gunzip((part) => {
    parts.push(part);
    size += part.length;
  });
  const sliceBytes = 16_384;
  try {
    for (let start = 0; start < body.length; start += sliceBytes) {
      stream.push(body.subarray(start, start + sliceBytes), start + sliceBytes >= body.length);
      if (size > LIMITS.responseBytes) return body;
    }
  } catch {
    return body;
  }
  return concatBytes(parts);
}

/** The body as a browser reads it, in the charset that it names. Null when it is not text. */
export function responseText(message: Message): string | null {
  const bytes = responseBytes(message);
  const charset = /;\s*charset="?([^";\s]+)/i.exec(headerValue(message.headers, "Content-Type") ?? "")?.[1];
  if (!charset) return bytes.includes(0) ? null : decodeUtf8OrNull(bytes);
  try {
    return new TextDecoder(charset, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return decodeUtf8OrNull(bytes);
  }
}
