import { decodeUtf8OrNull, toBase64 } from "@/runtime/protocol/bytes";
import type { ProjectFile } from "@/runtime/protocol/project";
import { decodeText } from "./decode-text";

const LITTER = /^(\..*|__MACOSX|__pycache__|node_modules|venv|Thumbs\.db|desktop\.ini|Icon\r)$/;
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

/** The outermost folders that have a URLconf, each as a prefix: empty, or ending in a slash. */
export function projectRoots(paths: string[]): string[] {
  const all = [...new Set(paths.flatMap((path) => /^(.*\/)?(?=urls\.(ts|py)$)/.exec(path)?.[0] ?? []))];
  // A folder below one with views is a part of that project, even if that one's own URLconf is missing.
  const owners = paths.flatMap((path) => /^(.*\/)?(?=(urls|views)\.(ts|py)$)/.exec(path)?.[0] ?? []);
  const outermost = all.filter((root) => !owners.some((owner) => owner !== root && root.startsWith(owner)));
  // Beside `manage.py`, the project is `app`, whatever else has a URLconf.
  const apps = outermost.filter((root) => paths.includes(root.replace(/(?<=^|\/)app\/$/, "manage.py")));
  return (apps.length > 0 ? apps : outermost).sort();
}

/** The files of the one project among `files`, without the folders that an archive or a download puts around it. */
export function unwrapped<File extends { path: string }>(files: File[]): File[] {
  const [root, rival] = projectRoots(files.map(({ path }) => path));
  if (!root || rival) return files;
  return files.flatMap((file) => (file.path.startsWith(root) ? { ...file, path: file.path.slice(root.length) } : []));
}
