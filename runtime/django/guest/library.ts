import { unzipSync } from "fflate";
import type { FileNode, FileSystem } from "./emscripten";

const READ_ONLY_FILE = 0o100444;
const READ_ONLY_FOLDER = 0o40555;
/** Python's importer trusts the folder listings in the snapshot as long as the times are the same. */
const BUILT_AT = Date.UTC(2025, 0, 1);

/** Lays a zip out as read-only files, each inflated when it is first read. Most never are. */
export function mountLibrary(fs: FileSystem, zip: Uint8Array): void {
  const folders = new Map<string, FileNode>([["", fs.root]]);

  function create(path: string, mode: number): FileNode {
    const slash = path.lastIndexOf("/");
    const parentPath = path.slice(0, Math.max(slash, 0));
    const parent = folders.get(parentPath) ?? create(parentPath, READ_ONLY_FOLDER);
    const node = parent.node_ops.mknod(parent, path.slice(slash + 1), mode, 0);
    if (mode === READ_ONLY_FOLDER) folders.set(path, node);
    return node;
  }

  unzipSync(zip, {
    filter({ name, originalSize }) {
      const node = create(name, READ_ONLY_FILE);
      let contents: Uint8Array | undefined;
      node.usedBytes = originalSize;
      node.mtime = BUILT_AT;
      Object.defineProperty(node, "contents", {
        get: () => (contents ??= unzipSync(zip, { filter: (entry) => entry.name === name })[name]),
      });
      return false;
    },
  });
  for (const folder of folders.values()) folder.mtime = BUILT_AT;
}
