import { decodeHTML } from "entities/decode";

const NUMERIC_OR_NAMED = /&#(?:(\d+)|[xX]([\da-fA-F]+));?|&[a-zA-Z][a-zA-Z\d]*;?/g;

/** Python drops references to control characters and non-characters, which a browser keeps. */
function isDropped(code: number): boolean {
  if (code > 0x10ffff || [0, 9, 10, 12, 13].includes(code)) return false;
  return code < 0x20 || code === 0x7f || (code >= 0xfdd0 && code <= 0xfdef) || (code & 0xfffe) === 0xfffe;
}

/** Python's `html.unescape`. */
export function decodeEntities(text: string): string {
  return text.replace(NUMERIC_OR_NAMED, (reference, decimal?: string, hex?: string) => {
    const code = decimal ? Number(decimal) : hex ? Number.parseInt(hex, 16) : null;
    return code !== null && isDropped(code) ? "" : decodeHTML(reference);
  });
}
