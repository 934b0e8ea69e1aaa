import { encodeUtf8, fromBase64 } from "../../protocol/bytes";
import { LIMITS } from "../../protocol/limits";
import { isTextFile, type Project } from "../../protocol/project";
import type { FileNode, FileSystem } from "./emscripten";
import { packFrame, unpackFrame } from "./frames";

/** `paths.py` has the same two. */
const APP_FOLDER = "/project/app";
const BASE_FOLDER = "/project";
const SYSTEM_FOLDERS = new Set(["dev", "lib", "proc", "usr"]);
/** Files lie outside Python's memory, so its limit does not end a loop that writes. Stored data has room to be copied. */
const DISK_BYTES = 2 * LIMITS.storedBytes + LIMITS.projectBytes;
const ENOSPC = 51;

type Entry = { path: string; node: FileNode };
type SavedFile = { path: string; size: number; modified: number };

/** All that Python can write to. The database, uploads and sessions are files here, so this is the saved state. */
export class Disk {
  private projectPaths = new Set<string>();
  private written = false;
  private savedListing = "";
  /** At least what the files hold. They are measured only when this passes the size of the disk. */
  private usedAtMost = 0;

  constructor(private readonly fs: FileSystem) {
    const write = fs.write;
    fs.write = (stream, buffer, offset, length, ...rest) => {
      if (fs.isFile(stream.node.mode)) {
        this.reserve(length);
        this.written = true;
      }
      return write(stream, buffer, offset, length, ...rest);
    };
  }

  /** Leaves only the project and what `save` once returned. */
  reset(project: Project, saved: Uint8Array | null): void {
    const { fs } = this;
    fs.ignorePermissions = true;
    fs.chdir("/");
    for (const { path, node } of this.entries().reverse()) {
      if (fs.isDir(node.mode)) fs.rmdir(path);
      else fs.unlink(path);
    }
    fs.mkdirTree("/tmp");
    fs.mkdirTree(APP_FOLDER);
    if (saved) this.restore(saved);
    this.projectPaths = new Set();
    for (const file of project.files) {
      const path = `${APP_FOLDER}/${file.path}`;
      this.write(path, isTextFile(file) ? encodeUtf8(file.text) : fromBase64(file.base64));
      this.projectPaths.add(path);
    }
    fs.chdir(BASE_FOLDER);
    fs.ignorePermissions = false;
  }

  /** Null when nothing has changed since the last call. */
  save(): Uint8Array | null {
    const files = this.entries().filter(({ path, node }) => this.fs.isFile(node.mode) && !this.projectPaths.has(path));
    const index: SavedFile[] = files.map(({ path, node }) => ({ path, size: node.usedBytes, modified: node.mtime }));
    const listing = JSON.stringify(index);
    if (!this.written && listing === this.savedListing) return null;
    this.written = false;
    this.savedListing = listing;
    return packFrame(index, ...files.map(({ node }) => (node.contents as Uint8Array).subarray(0, node.usedBytes)));
  }

  private reserve(bytes: number): void {
    this.usedAtMost += bytes;
    if (this.usedAtMost <= DISK_BYTES) return;
    // A temporary file is open but has no name.
    const nodes = new Set([...this.entries(), ...this.fs.streams].flatMap((holder) => holder?.node ?? []));
    this.usedAtMost = [...nodes].reduce((sum, node) => sum + (this.fs.isFile(node.mode) ? node.usedBytes : 0), bytes);
    if (this.usedAtMost > DISK_BYTES) throw new this.fs.ErrnoError(ENOSPC);
  }

  private restore(saved: Uint8Array): void {
    const { data, bytes } = unpackFrame<SavedFile[]>(saved);
    let offset = 0;
    for (const { path, size, modified } of data) {
      this.write(path, bytes.subarray(offset, offset + size));
      this.fs.utime(path, modified, modified);
      offset += size;
    }
  }

  private write(path: string, content: Uint8Array): void {
    this.fs.mkdirTree(path.slice(0, path.lastIndexOf("/")));
    this.fs.writeFile(path, content);
  }

  /** Each folder comes before what it holds. */
  private entries(folder = this.fs.root, prefix = ""): Entry[] {
    return Object.entries(folder.contents as Record<string, FileNode>).flatMap(([name, node]) => {
      if (prefix === "" && SYSTEM_FOLDERS.has(name)) return [];
      const path = `${prefix}/${name}`;
      return [{ path, node }, ...(this.fs.isDir(node.mode) ? this.entries(node, path) : [])];
    });
  }
}
