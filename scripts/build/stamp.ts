import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { OUT, ROOT } from "../paths";
import { filesUnder } from "./files";

const INPUTS = [
  "app",
  "cli",
  "components",
  "content",
  "course",
  "progress",
  "runtime",
  "scripts",
  "next.config.js",
  "package-lock.json",
];
const STAMP = join(OUT, "build.json");

/** `sources` tells a stale build from a current one; `basePath` tells `roundtrip serve` where to mount it. */
type Stamp = { basePath: string; sources: string; python: boolean };

export function basePath(): string {
  const path = (process.env.BASE_PATH ?? "").replace(/^\/*/, "/").replace(/\/+$/, "");
  if (!/^(\/[\w.~-]+)*$/.test(path))
    throw new Error(`BASE_PATH must be a path such as /learn, not "${process.env.BASE_PATH}".`);
  return path;
}

export function sourcesHash(): string {
  const hash = createHash("sha256").update(`${basePath()} ${process.env.SITE_URL ?? ""}`);
  for (const file of INPUTS.flatMap((input) => filesUnder(join(ROOT, input)))) {
    if (!/\.test\.tsx?$/.test(file)) hash.update(relative(ROOT, file)).update(readFileSync(file));
  }
  return hash.digest("hex").slice(0, 20);
}

export function readStamp(): Stamp | null {
  return existsSync(STAMP) ? JSON.parse(readFileSync(STAMP, "utf8")) : null;
}

export function writeStamp(stamp: Stamp): void {
  writeFileSync(STAMP, JSON.stringify(stamp));
}
