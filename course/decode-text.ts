import { decodeUtf8, decodeUtf8OrNull } from "@/runtime/protocol/bytes";
import { ContentError } from "./content-error";

const SAVE_AS_UTF8 = "Save it as UTF-8.";

function utf16Encoding(bytes: Uint8Array): "utf-16le" | "utf-16be" | null {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  // Without a mark, a first character that is ASCII still gives it away: one of its two bytes is zero.
  if (bytes.length % 2 !== 0 || (first === 0) === (second === 0)) return null;
  return first === 0 ? "utf-16be" : "utf-16le";
}

/** Python source may name its code page in its first two lines. The text will be stored as UTF-8, and must say so. */
function decodeDeclared(bytes: Uint8Array): string | null {
  const declaration = /^((?:.*\r?\n)??[ \t]*#.*?coding[:=][ \t]*)([\w.-]+)/;
  const name = declaration.exec(decodeUtf8(bytes))?.[2];
  if (!name) return null;
  const label = name.replaceAll("_", "-").replace(/^latin-/i, "latin");
  try {
    return new TextDecoder(label, { fatal: true }).decode(bytes).replace(declaration, "$1utf-8");
  } catch {
    return null;
  }
}

function decode(bytes: Uint8Array, file: string): string {
  const utf16 = utf16Encoding(bytes);
  if (utf16) {
    try {
      return new TextDecoder(utf16, { fatal: true }).decode(bytes);
    } catch {
      throw new ContentError(file, null, `the file starts as UTF-16 but is damaged. ${SAVE_AS_UTF8}`);
    }
  }
  const text = decodeUtf8OrNull(bytes) ?? (file.endsWith(".py") ? decodeDeclared(bytes) : null);
  if (text !== null) return text;
  const line = decodeUtf8(bytes).split("\uFFFD", 1).join("").split("\n").length;
  throw new ContentError(
    file,
    line,
    `the text is not UTF-8, and nothing says which code page it is in. ${SAVE_AS_UTF8}`,
  );
}

/** A text file as editors save it (UTF-8 or UTF-16, with or without a mark, any line ending), with `\n` endings. */
export function decodeText(bytes: Uint8Array, file: string): string {
  const text = decode(bytes, file);
  if (text.includes("\0"))
    throw new ContentError(file, null, `the file is neither UTF-8 nor UTF-16 text. ${SAVE_AS_UTF8}`);
  return text.replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n");
}
