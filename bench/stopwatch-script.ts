import { join } from "node:path";
import { build } from "esbuild";

export async function stopwatchScript(): Promise<string> {
  const entryPoints = [join(import.meta.dirname, "stopwatch.ts")];
  const { outputFiles } = await build({ entryPoints, bundle: true, format: "iife", write: false });
  return outputFiles.map(({ text }) => text).join("");
}
