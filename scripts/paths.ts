import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const ASSETS = join(ROOT, "public", "assets");
export const OUT = join(ROOT, "out");
/** Downloads and other work worth keeping between builds. */
export const CACHE = join(ROOT, ".cache");
