import { concatBytes } from "../../../protocol/bytes";
import { settings } from "../../conf";
import { BytesIO } from "../../io";
import { lackMembers } from "../../python/absent-names";
import { FileNotFoundError, NotInMini, OSError, ValueError } from "../../python/errors";
import { checkKeywords } from "../../python/keywords";
import { urljoin } from "../../python/urllib";
import { repr } from "../../python/values";
import { getRandomString } from "../../utils/crypto";
import { filepathToUri } from "../../utils/encoding";
import { getValidFilename } from "../../utils/text";
import { SuspiciousFileOperation } from "../exceptions";
import { File } from "./base";
import { mediaFiles } from "./media-store";
import { basename, climbsOut, dirname, joinPath, normalisePath, validateFileName } from "./names";

type Content = { name?: string | null; chunks(): Iterable<Uint8Array> } | BytesIO;

const RANDOM_SUFFIX_LENGTH = 7;

function splitName(given: string): [folder: string, name: string] {
  const path = given.replaceAll("\\", "/");
  const folder = dirname(path);
  if (climbsOut(folder)) throw new SuspiciousFileOperation(`Detected path traversal attempt in '${folder}'`);
  return [folder, basename(path)];
}

/** Keeps files in a folder, which is `MEDIA_ROOT` unless you name another. */
export class FileSystemStorage {
  readonly #options: { location?: string; baseUrl?: string };

  constructor(options: { location?: string; baseUrl?: string } = {}) {
    checkKeywords(
      "FileSystemStorage",
      options,
      ["location", "baseUrl"],
      ["filePermissionsMode", "directoryPermissionsMode", "allowOverwrite"],
    );
    this.#options = options;
  }

  /** The folder. */
  get location(): string {
    return normalisePath(joinPath(settings.BASE_DIR, String(this.#options.location ?? settings.MEDIA_ROOT)));
  }

  /** The URL under which the folder is served. */
  get baseUrl(): string {
    return this.#options.baseUrl?.replace(/\/?$/, "/") ?? settings.MEDIA_URL;
  }

  /** The full path of a file. A name that leads out of the folder is refused. */
  path(name: string): string {
    const path = normalisePath(joinPath(this.location, name));
    if (`${path}/`.startsWith(joinPath(this.location, ""))) return path;
    throw new SuspiciousFileOperation(
      `The joined path (${path}) is located outside of the base path component (${this.location})`,
    );
  }

  /** Where a browser finds the file. */
  url(name: string): string {
    return urljoin(this.baseUrl, (filepathToUri(name) ?? "").replace(/^\/+/, ""));
  }

  #inside(name: string): string[] {
    const folder = joinPath(this.path(name), "");
    return [...mediaFiles.keys()].filter((path) => path.startsWith(folder)).map((path) => path.slice(folder.length));
  }

  #bytes(name: string): Uint8Array {
    const bytes = mediaFiles.get(this.path(name));
    if (!bytes) throw new FileNotFoundError(`[Errno 2] No such file or directory: ${repr(this.path(name))}`);
    return bytes;
  }

  /** Whether a file or a folder of this name is there. */
  exists(name: string): boolean {
    return mediaFiles.has(this.path(name)) || this.#inside(name).length > 0;
  }

  /** In bytes. */
  size(name: string): number {
    return this.#bytes(name).length;
  }

  /** Opens a file for reading. */
  open(name: string, mode: "rb" = "rb"): File {
    if (mode !== "rb") throw new NotInMini(`'${mode}' mode for a stored file`);
    return new File(new BytesIO(this.#bytes(name)), this.path(name));
  }

  /** The folders and the files in a folder. */
  listdir(name: string): [folders: string[], files: string[]] {
    const paths = this.#inside(name).sort();
    if (paths.length === 0 && this.path(name) !== this.location) this.#bytes(name);
    const folders = paths.filter((path) => path.includes("/")).map((path) => path.slice(0, path.indexOf("/")));
    return [[...new Set(folders)], paths.filter((path) => path !== "" && !path.includes("/"))];
  }

  /** Stores `content` and returns the name that it got. A file that is there already is never overwritten. */
  save(name: string | null, content: Content, { maxLength = null }: { maxLength?: number | null } = {}): string {
    const file = content instanceof BytesIO ? new File(content) : content;
    if (typeof file?.chunks !== "function")
      throw new TypeError("Only a file can be saved. Wrap text or bytes in a ContentFile.");
    const wanted = validateFileName(name ?? file.name ?? "", { allowRelativePath: true });
    const path = this.path(this.getAvailableName(wanted, { maxLength }));
    for (let folder = dirname(path); folder !== "/"; folder = dirname(folder)) {
      if (mediaFiles.has(folder)) throw new OSError(`${folder} exists and is not a directory.`);
    }
    mediaFiles.set(path, concatBytes([...file.chunks()]));
    return path.slice(joinPath(this.location, "").length);
  }

  /** Removes a file, if it is there. */
  delete(name: string): void {
    if (!name) throw new ValueError("The name must be given to delete().");
    const path = this.path(name);
    if (mediaFiles.delete(path)) mediaFiles.set(`${dirname(path)}/`, new Uint8Array());
  }

  /** `name` with underscores for spaces, and only letters, digits, `-`, `_` and `.`. */
  getValidName(name: string): string {
    return getValidFilename(name);
  }

  /** A path whose last part has been through `getValidName`. */
  generateFilename(filename: string): string {
    const [folder, name] = splitName(filename);
    return normalisePath(joinPath(folder, this.getValidName(name)));
  }

  /** `name` if it is free and short enough; otherwise the same with random letters before its extensions. */
  getAvailableName(name: string, { maxLength = null }: { maxLength?: number | null } = {}): string {
    const [folder, filename] = splitName(name);
    validateFileName(filename);
    const extensions = /(?<=[^.])\..*$/s.exec(filename)?.[0] ?? "";
    let stem = [...filename.slice(0, filename.length - extensions.length)];
    const excess = (path: string): number => (maxLength ? [...path].length - maxLength : 0);
    const another = (): string =>
      joinPath(folder, `${stem.join("")}_${getRandomString(RANDOM_SUFFIX_LENGTH)}${extensions}`);
    let candidate = name.replaceAll("\\", "/");
    while (this.exists(candidate) || excess(candidate) > 0) {
      candidate = another();
      if (excess(candidate) <= 0) continue;
      stem = stem.slice(0, -excess(candidate));
      if (stem.length === 0) {
        throw new SuspiciousFileOperation(
          `Storage can not find an available filename for "${candidate}". Please make sure that the corresponding file field allows sufficient "max_length".`,
        );
      }
      candidate = another();
    }
    return candidate;
  }
}

/** The storage in `MEDIA_ROOT`, which file fields use. */
export const defaultStorage: FileSystemStorage = new FileSystemStorage();

lackMembers(
  FileSystemStorage,
  `OS_OPEN_FLAGS baseLocation deconstruct directoryPermissionsMode filePermissionsMode getAccessedTime
  getAlternativeName getCreatedTime getModifiedTime isNameAvailable`,
);
