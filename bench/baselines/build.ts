import { cpSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { build } from "esbuild";
import { placeWheels, zipFiles } from "@/scripts/assets/django-parts/library";
import { readWheels } from "@/scripts/assets/django-parts/wheels";
import { precompress } from "@/scripts/build/compress";
import { CACHE } from "@/scripts/paths";

const PYODIDE = ["pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm", "python_stdlib.zip", "pyodide-lock.json"];

/** Makes the two pages that the site is compared with, from the same trimmed wheels and compressed alike. */
export async function buildBaselines(): Promise<string> {
  const folder = join(CACHE, "baselines");
  const { resolve } = createRequire(import.meta.url);
  const wheels = readWheels();
  if (!wheels) throw new Error("The benchmark needs Python 3 with pip.");
  rmSync(folder, { recursive: true, force: true });
  for (const page of ["plain-start", "echo"]) {
    const source = join(import.meta.dirname, page);
    cpSync(source, join(folder, page), { recursive: true });
    const outfile = join(folder, page, "page.js");
    const entryPoints = [join(source, "page.ts")];
    await build({ entryPoints, outfile, bundle: true, minify: true, format: "esm" });
  }
  for (const name of PYODIDE) cpSync(resolve(`pyodide/${name}`), join(folder, "plain-start", name));
  writeFileSync(join(folder, "plain-start", "django.zip"), zipFiles(placeWheels(wheels)));
  cpSync(resolve("msw/mockServiceWorker.js"), join(folder, "mockServiceWorker.js"));
  await precompress(folder);
  return folder;
}
