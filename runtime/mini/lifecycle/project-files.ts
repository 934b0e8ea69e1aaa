import { decodeUtf8, encodeUtf8, fromBase64 } from "../../protocol/bytes";
import { isTextFile } from "../../protocol/project";
import { settings } from "../conf";
import { bridge } from "./bridge";

const find = (path: string) => bridge.files.find((file) => file.path === path);

/** The paths under `folder`, such as `"fixtures/"`, in name order. Paths are relative to the project. */
export function listProjectFiles(folder = ""): string[] {
  return bridge.files.flatMap(({ path }) => (path.startsWith(folder) ? [path] : [])).sort();
}

export function readProjectText(path: string): string | null {
  const file = find(path);
  if (!file) return null;
  return isTextFile(file) ? file.text : decodeUtf8(fromBase64(file.base64));
}

export function readProjectBytes(path: string): Uint8Array | null {
  const file = find(path);
  if (!file) return null;
  return isTextFile(file) ? encodeUtf8(file.text) : fromBase64(file.base64);
}

/** The absolute path of the project's own folder, which is the app `app`. */
export const appFolder = (): string => `${settings.BASE_DIR}/app/`;

/** A folder named in a setting, as a prefix of project paths (`"assets/"`); null when it lies outside the project. */
export function projectFolder(folder: string): string | null {
  const path = `${folder.replace(/^\.\/|\/+$/g, "")}/`;
  const absolute = path.startsWith("/") ? path : `${settings.BASE_DIR}/${path}`;
  return absolute.startsWith(appFolder()) ? absolute.slice(appFolder().length) : null;
}
