import { createHash } from "node:crypto";
import { existsSync, mkdirSync, renameSync, writeFileSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import type { Manifest } from "@/runtime/protocol/manifest";

export function contentHash(content: Uint8Array | string): string {
  return createHash("sha256").update(content).digest("hex").slice(0, 12);
}

/** A reader never meets half a file: the development server may be serving this folder. */
export function writeAtomically(path: string, content: Uint8Array | string): void {
  mkdirSync(dirname(path), { recursive: true });
  const draft = `${path}.${process.pid}.tmp`;
  writeFileSync(draft, content);
  renameSync(draft, path);
}

/** Writes one group's files under names that hold a hash of their content, so that they can be cached for ever. */
export class AssetWriter {
  readonly manifest: Manifest = {};

  constructor(private readonly folder: string) {}

  /** Stores `content` under the stable `name`, and returns its hashed path inside the assets folder. */
  add(name: string, content: Uint8Array | string): string {
    const extension = extname(name);
    const file = `${name.slice(0, name.length - extension.length)}.${contentHash(content)}${extension}`;
    if (!existsSync(join(this.folder, file))) writeAtomically(join(this.folder, file), content);
    this.manifest[name] = { file, bytes: Buffer.byteLength(content) };
    return file;
  }
}

export type AssetGroup = (out: AssetWriter) => Promise<void>;
