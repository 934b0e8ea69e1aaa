import { decodeUtf8OrNull, toBase64 } from "@/runtime/protocol/bytes";
import type { ProjectFile } from "@/runtime/protocol/project";
import { decodeText } from "./decode-text";

const LITTER = /^(\..*|__MACOSX|__pycache__|node_modules|venv|Thumbs\.db|desktop\.ini)$/;
const SOURCE = /\.(ts|py|html?|css|js|json|ya?ml|mdx?)$|^templates\//i;

/** Whether a file or folder of this name was left by a tool, and is no part of the project. */
export function isLitter(name: string): boolean {
  return LITTER.test(name);
}

/** Source files become text however they were saved. Anything else keeps its bytes, since it may be served as it is. */
export function projectFile(path: string, bytes: Uint8Array, shownAs = path): ProjectFile {
  // macOS spells an accented name with combining marks; code that names the file does not.
  const name = path.normalize("NFC");
  if (SOURCE.test(name)) return { path: name, text: decodeText(bytes, shownAs) };
  const text = decodeUtf8OrNull(bytes);
  return text === null || text.includes("\0") ? { path: name, base64: toBase64(bytes) } : { path: name, text };
}

/** The files without the folders that wrap them all, as unpacking an archive leaves them. */
export function unwrapped<File extends { path: string }>(files: File[]): File[] {
  const [urls] = files
    .map(({ path }) => /^(.*\/)?urls\.(ts|py)$/.exec(path))
    .flatMap((match) => (match ? [match[1] ?? ""] : []))
    .sort((a, b) => a.length - b.length);
  if (!urls || !files.every(({ path }) => path.startsWith(urls))) return files;
  return files.map((file) => ({ ...file, path: file.path.slice(urls.length) }));
}
