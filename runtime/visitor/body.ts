import { concatBytes, decodeLatin1, encodeUtf8 } from "../protocol/bytes";
import type { Part, RequestBody } from "./types";

export type EncodedBody = { bytes: Uint8Array; type: string | undefined };

export const FORM_TYPE = "application/x-www-form-urlencoded";

export function encodeBody(body: RequestBody): EncodedBody {
  switch (body.kind) {
    case "form":
      return { bytes: encodeUtf8(new URLSearchParams(body.fields).toString()), type: FORM_TYPE };
    case "multipart":
      return encodeMultipart(body.parts);
    case "json":
      return { bytes: encodeUtf8(body.text), type: "application/json" };
    case "raw":
      return { bytes: body.bytes, type: body.type };
  }
}

// `FormData` would draw a random boundary, and one scenario must give the same bytes each time.
function encodeMultipart(parts: Part[]): EncodedBody {
  const encoded = parts.map(encodePart);
  const content = decodeLatin1(concatBytes(encoded));
  let serial = 1;
  while (content.includes(`RoundtripBoundary${serial}`)) serial++;
  const boundary = `----RoundtripBoundary${serial}`;
  const pieces = encoded.flatMap((part) => [encodeUtf8(`--${boundary}\r\n`), part, encodeUtf8("\r\n")]);
  return {
    bytes: concatBytes([...pieces, encodeUtf8(`--${boundary}--\r\n`)]),
    type: `multipart/form-data; boundary=${boundary}`,
  };
}

function encodePart([name, value]: Part): Uint8Array {
  const disposition = `Content-Disposition: form-data; name=${quote(name)}`;
  if (typeof value === "string") return encodeUtf8(`${disposition}\r\n\r\n${value}`);
  const type = /^[ -~]+$/.test(value.type) ? value.type : "application/octet-stream";
  const head = `${disposition}; filename=${quote(value.filename)}\r\nContent-Type: ${type}\r\n\r\n`;
  return concatBytes([encodeUtf8(head), value.bytes]);
}

function quote(name: string): string {
  return `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`;
}
