import { existsSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "@/runtime/sandbox/package-root";

/** The course in the working directory, or else the one that came with the package. */
export function defaultContentFolder(): string {
  return existsSync("content") ? "content" : join(packageRoot(), "content");
}
