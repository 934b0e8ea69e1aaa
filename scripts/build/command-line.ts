import { join } from "node:path";
import { build } from "esbuild";
import { ROOT } from "../paths";

/** `dist/roundtrip.js` holds all that it imports, so the installed package needs no dependency and no build tool. */
export async function bundleCommandLine(): Promise<void> {
  await build({
    entryPoints: { roundtrip: join(ROOT, "cli", "main.ts") },
    outdir: join(ROOT, "dist"),
    bundle: true,
    platform: "node",
    format: "esm",
    target: "node20",
    logLevel: "warning",
    // Dependencies written as CommonJS call `require` for Node's own modules.
    banner: {
      js: '#!/usr/bin/env node\nimport { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
    },
  });
}
