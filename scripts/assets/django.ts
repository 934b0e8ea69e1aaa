import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { ASSET_NAMES, type InterpreterFiles, PYTHON_NEEDED } from "@/runtime/django/boot";
import { Interpreter } from "@/runtime/django/guest/interpreter";
import { WARM_UP } from "@/runtime/django/guest/warm-up";
import { concatBytes, encodeUtf8 } from "@/runtime/protocol/bytes";
import { CACHE, ROOT } from "../paths";
import { collectLicences, placeWheels, readAdapter, zipFiles } from "./django-parts/library";
import { type Files, readWheels } from "./django-parts/wheels";
import { type AssetWriter, contentHash, writeAtomically } from "./writer";

const GUEST = join(ROOT, "runtime", "django", "guest");
const MADE = join(CACHE, "django");

function readPyodide(name: string): Uint8Array {
  return readFileSync(createRequire(import.meta.url).resolve(`pyodide/${name}`));
}

async function bundleGuest(): Promise<Uint8Array> {
  const { outputFiles } = await build({
    entryPoints: [join(GUEST, "index.ts")],
    bundle: true,
    write: false,
    minify: true,
    format: "iife",
    target: "es2022",
    logLevel: "error",
    external: ["node:*", "ws"],
    // Emscripten takes its path for browsers in Node too, so both run the same code and neither sees the real disk.
    define: { "globalThis.process": "undefined", "globalThis.WorkerGlobalScope": "true", "import.meta.url": '""' },
  });
  return concatBytes(outputFiles.map((file) => file.contents));
}

/** The code that decides how each result is made. */
const RECIPES = [
  join(ROOT, "scripts", "assets", "django.ts"),
  join(ROOT, "scripts", "assets", "django-parts", "library.ts"),
  join(GUEST, "interpreter.ts"),
  join(GUEST, "warm-up.ts"),
];

/** Keeps the latest result under each name. */
async function cached(name: string, inputs: Uint8Array[], make: () => Promise<Uint8Array>): Promise<Uint8Array> {
  const recipes = RECIPES.map((file) => readFileSync(file));
  const path = join(MADE, `${name}.${contentHash(concatBytes([...recipes, ...inputs]))}`);
  if (existsSync(path)) return readFileSync(path);
  const made = await make();
  for (const old of existsSync(MADE) ? readdirSync(MADE) : []) {
    if (old.startsWith(`${name}.`) && !old.endsWith(".tmp")) rmSync(join(MADE, old), { force: true });
  }
  writeAtomically(path, made);
  return made;
}

/** The adapter's warm-up, and what its settings make Django import. */
const IMPORTED_WITH_DJANGO = /roundtrip\/(warmup\/|(__init__|debug_pages|hashers)\.py$)/;

/**
 * Importing Django takes most of the time, so that half is kept apart from the adapter, which changes more often. It
 * sees only the files that its copy is kept under, so it cannot keep an old version of any other.
 */
function importDjango(files: InterpreterFiles, wheels: Files, adapter: Files): Promise<Uint8Array> {
  const warmUp = Object.entries(adapter).filter(([path]) => IMPORTED_WITH_DJANGO.test(path));
  const inputs = [files.wasm, ...Object.values(wheels)];
  return cached("imported", [...inputs, ...warmUp.map(([, bytes]) => bytes)], async () => {
    const library = zipFiles({ ...wheels, ...Object.fromEntries(warmUp) });
    const python = await Interpreter.start({ ...files, library }, null);
    python.run(WARM_UP.django);
    return python.copyMemory();
  });
}

export default async function buildDjango(out: AssetWriter): Promise<void> {
  const allWheels = readWheels();
  if (!allWheels) return console.warn(`This build has no Python engine. ${PYTHON_NEEDED}`);
  const wheels = placeWheels(allWheels);
  const adapter = readAdapter();
  const contents = { ...wheels, ...adapter };
  const names = encodeUtf8(Object.keys(contents).join());
  const library = await cached("library", [names, ...Object.values(contents)], async () => zipFiles(contents));
  const files = { wasm: readPyodide("pyodide.asm.wasm"), stdlib: readPyodide("python_stdlib.zip"), library };
  const resume = async () => Interpreter.start(files, await importDjango(files, wheels, adapter));
  const snapshot = await cached("snapshot", [files.wasm, library], async () => {
    const python = await resume();
    python.run(WARM_UP.adapter);
    return gzipSync(python.copyMemory());
  });

  const describer = readFileSync(join(ROOT, "scripts", "assets", "django-parts", "completions.py"));
  const completions = await cached("completions", [describer, ...Object.values(wheels)], async () => {
    const python = await resume();
    python.fs.mkdirTree("/project");
    python.fs.writeFile("/project/completions.py", describer);
    return encodeUtf8(JSON.stringify(python.run("completions")));
  });

  out.add(ASSET_NAMES.completions, completions);
  out.add(ASSET_NAMES.guest, await bundleGuest());
  out.add(ASSET_NAMES.wasm, files.wasm);
  out.add(ASSET_NAMES.stdlib, files.stdlib);
  out.add(ASSET_NAMES.library, library);
  out.add(ASSET_NAMES.snapshot, snapshot);
  out.add(ASSET_NAMES.licences, collectLicences(allWheels));
}
