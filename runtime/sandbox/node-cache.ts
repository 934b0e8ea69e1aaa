import { createHash, randomUUID } from "node:crypto";
import { mkdir, readdir, readFile, rename, rm, stat, writeFile } from "node:fs/promises";
import { homedir } from "node:os";
import { join } from "node:path";
import type { ByteCache } from "../protocol/engine";

const FOLDER = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "roundtrip");
/** Entries are tens of megabytes each. More than one is kept because several installs may share the folder. */
const KEPT_ENTRIES = 4;

function pathOf(key: string): string {
  return join(FOLDER, createHash("sha256").update(key).digest("hex"));
}

async function store(key: string, bytes: Uint8Array): Promise<void> {
  await mkdir(FOLDER, { recursive: true });
  const draft = join(FOLDER, randomUUID());
  await writeFile(draft, bytes);
  await rename(draft, pathOf(key));
  const paths = (await readdir(FOLDER)).map((name) => join(FOLDER, name));
  const entries = await Promise.all(paths.map(async (path) => ({ path, time: (await stat(path)).mtimeMs })));
  for (const { path } of entries.sort((a, b) => b.time - a.time).slice(KEPT_ENTRIES)) await rm(path);
}

// The folder may be missing, full or read-only. The engine then starts the slow way.
export const nodeCache: ByteCache = {
  get: (key) =>
    readFile(pathOf(key)).then(
      (buffer) => new Uint8Array(buffer),
      () => null,
    ),
  put: (key, bytes) => store(key, bytes).catch(() => {}),
};
