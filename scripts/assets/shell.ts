import { join } from "node:path";
import { build } from "esbuild";
import { ROOT } from "../paths";
import { type AssetWriter, writeAtomically } from "./writer";

async function bundle(entry: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [join(ROOT, entry)],
    bundle: true,
    format: "iife",
    minify: true,
    target: "es2022",
    // msw declares its files free of side effects, and its worker is nothing else.
    ignoreAnnotations: true,
    write: false,
  });
  return outputFiles.map((file) => file.text).join("");
}

/** The scripts around the engines: the sandbox's runner, and the service worker. */
export default async function shell(out: AssetWriter): Promise<void> {
  out.add("shell/runner.js", await bundle("runtime/sandbox/runner.ts"));
  // A service worker's URL is its identity and its folder is its scope, so this one has no hash.
  writeAtomically(join(ROOT, "public", "sw.js"), await bundle("runtime/service-worker/index.ts"));
}
