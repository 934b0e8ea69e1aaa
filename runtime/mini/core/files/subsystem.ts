import { concatBytes, decodeUtf8, encodeUtf8 } from "../../../protocol/bytes";
import { settings } from "../../conf";
import { listProjectFiles, readProjectBytes } from "../../lifecycle/project-files";
import type { Subsystem } from "../../lifecycle/subsystem-types";
import { mediaFiles } from "./media-store";
import { joinPath, normalisePath } from "./names";

const NEWLINE = 10;
/** The project's folder of files that a fresh server has already. */
const STARTING_FILES = "media/";
let lastSaved = new Map<string, Uint8Array>();

function mediaRoot(): string {
  return joinPath(normalisePath(joinPath(settings.BASE_DIR, settings.MEDIA_ROOT)), "");
}

/** The saved form is one line of JSON with each path and size, followed by the files' bytes. */
export const subsystem: Subsystem = {
  start(saved) {
    if (saved) {
      let offset = saved.indexOf(NEWLINE) + 1;
      for (const [path, size] of JSON.parse(decodeUtf8(saved.subarray(0, offset))) as [string, number][]) {
        mediaFiles.set(path, saved.slice(offset, offset + size));
        offset += size;
      }
    } else {
      for (const path of listProjectFiles(STARTING_FILES)) {
        mediaFiles.set(mediaRoot() + path.slice(STARTING_FILES.length), readProjectBytes(path) as Uint8Array);
      }
    }
    lastSaved = new Map(mediaFiles);
  },

  save() {
    const files = [...mediaFiles];
    if (files.length === lastSaved.size && files.every(([path, bytes]) => lastSaved.get(path) === bytes)) return null;
    lastSaved = new Map(files);
    const index = JSON.stringify(files.map(([path, bytes]) => [path, bytes.length]));
    return concatBytes([encodeUtf8(`${index}\n`), ...mediaFiles.values()]);
  },

  inspect() {
    const root = mediaRoot();
    const paths = [...mediaFiles.keys()].filter((path) => path.startsWith(root) && !path.endsWith("/")).sort();
    return { files: paths.map((path) => ({ path: path.slice(root.length), size: mediaFiles.get(path)?.length ?? 0 })) };
  },
};
