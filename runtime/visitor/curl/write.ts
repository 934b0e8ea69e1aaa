import { decodeLatin1, decodeUtf8OrNull, encodeLatin1 } from "../../protocol/bytes";
import { headerValue, type WireRequest } from "../../protocol/http";

/** A command for bash that makes curl send the same request, byte for byte. */
export function toCurl({ method, url, headers, body }: WireRequest): string {
  const hasBody = body.length > 0;
  const lines = [`curl ${quote(url)}`];
  if (/[[\]{}]/.test(url)) lines.push("--globoff");
  if (/\/\.\.?(\/|$)/.test(url)) lines.push("--path-as-is");
  if (method === "HEAD" && !hasBody) lines.push("--head");
  else if (method !== (hasBody ? "POST" : "GET")) lines.push(`-X ${quote(method)}`);

  for (const [name, value] of headers) {
    const implied =
      (/^host$/i.test(name) && value === new URL(url).host) ||
      (/^content-length$/i.test(name) && hasBody && value === String(body.length));
    if (!implied) lines.push(`-H ${quote(value === "" ? `${name};` : `${name}: ${value}`)}`);
  }
  if (headerValue(headers, "Accept-Encoding")?.includes("gzip")) lines.push("--compressed");
  // curl calls any body a form unless it is told not to.
  if (hasBody && headerValue(headers, "Content-Type") === undefined) lines.push("-H 'Content-Type:'");

  const bytes = decodeLatin1(body);
  // No argument can hold a null byte, so such a body goes through a pipe.
  if (bytes.includes("\0"))
    return `printf %b '${escapeBytes(bytes)}' | ${[...lines, "--data-binary @-"].join(" \\\n  ")}`;
  if (hasBody) lines.push(`--data-raw ${quote(bytes)}`);
  return lines.join(" \\\n  ");
}

function quote(bytes: string): string {
  if (/^[A-Z]+$/.test(bytes)) return bytes;
  const text = decodeUtf8OrNull(encodeLatin1(bytes));
  if (text === null || /\p{C}/u.test(text)) return `$'${escapeBytes(bytes)}'`;
  return `'${text.replaceAll("'", "'\\''")}'`;
}

function escapeBytes(bytes: string): string {
  return bytes.replace(/[^ -~]|['\\!]/g, (byte) => {
    if (byte === "\n") return "\\n";
    if (byte === "\r") return "\\r";
    return `\\x${byte.charCodeAt(0).toString(16).padStart(2, "0")}`;
  });
}
