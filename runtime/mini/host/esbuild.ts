import * as esbuild from "esbuild-wasm/esm/browser.js";
import type { TextFile } from "../../protocol/project";
import { type Compilation, compileFile } from "./compile-file";

let started: Promise<void> | undefined;

async function start(wasm: Promise<Uint8Array>): Promise<void> {
  // The browser's build also runs in Node, in this thread, once it finds the global that it expects.
  (globalThis as { self?: unknown }).self ??= globalThis;
  const wasmModule = await WebAssembly.compile((await wasm) as BufferSource);
  await esbuild.initialize({ wasmModule, worker: typeof document !== "undefined" });
}

/** Compiles with esbuild, which is downloaded and started at the first call. */
export async function compileWithEsbuild(file: TextFile, readWasm: () => Promise<Uint8Array>): Promise<Compilation> {
  started ??= start(readWasm()).catch((error) => {
    started = undefined;
    throw error;
  });
  await started;
  return compileFile(file, esbuild.transform);
}
