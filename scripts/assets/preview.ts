import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import type { AssetWriter } from "./writer";

const ENTRY = fileURLToPath(new URL("../../components/inspector/preview/bridge/main.ts", import.meta.url));

/** The script that runs first in every previewed page. */
export default async function preview(out: AssetWriter): Promise<void> {
  const { outputFiles } = await build({
    entryPoints: [ENTRY],
    bundle: true,
    format: "iife",
    target: "es2022",
    minify: true,
    write: false,
  });
  for (const file of outputFiles) out.add("preview/bridge.js", file.contents);
}
