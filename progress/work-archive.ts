import { zipSync } from "fflate";
import { encodeUtf8, fromBase64 } from "@/runtime/protocol/bytes";
import { isTextFile, type ProjectFile } from "@/runtime/protocol/project";
import type { Work } from "./work";

export function bytesOf(file: ProjectFile): Uint8Array {
  return isTextFile(file) ? encodeUtf8(file.text) : fromBase64(file.base64);
}

/** A zip with one folder for each piece of work, such as `first-cookie-python/`. */
export function archiveWork(works: Work[]): Uint8Array {
  const entries = works.flatMap(({ key, files }) => {
    const folder = key.replace(/^work:/, "").replace(/[^\w-]/g, "-");
    return files.map((file) => [`${folder}/${file.path}`, bytesOf(file)]);
  });
  return zipSync(Object.fromEntries(entries));
}
