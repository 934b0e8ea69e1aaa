import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";

/** The files at or under `path`, in order. */
export function filesUnder(path: string): string[] {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .filter((name) => name !== "__pycache__")
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}
