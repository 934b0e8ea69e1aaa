import { encodeUtf8, fromBase64 } from "../../protocol/bytes";
import { isTextFile, type Project } from "../../protocol/project";
import type { FileNode, FileSystem } from "./emscripten";
import { packFrame, unpackFrame } from "./frames";

/** `paths.py` has the same two. */
const APP_FOLDER = "/project/app";
const BASE_FOLDER = "/project";
const SYSTEM_FOLDERS = new Set(["dev", "lib", "proc", "usr"]);

type Entry = { path: string; node: FileNode };
type SavedFile = { path: string; size: number; modified: number };

/** All that Python can write to. The database, uploads and sessions are files here, so this is the saved state. */
export class Disk {
  private projectPaths = new Set<string>();
  private written = false;
  private savedListing = "";

  constructor(private readonly fs: FileSystem) {
    const write = fs.write;
    fs.write = (stream, ...rest) => {
      this.written ||= fs.isFile(stream.node.mode);
      return write(stream, ...rest);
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
