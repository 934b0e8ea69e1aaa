import { existsSync } from "node:fs";
import { copyFile, readFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { brotliCompress, constants, gzip } from "node:zlib";
import { contentHash, writeAtomically } from "../assets/writer";
import { CACHE } from "../paths";
import { filesUnder } from "./files";

const COMPRESSIBLE = /\.(html|js|mjs|css|json|txt|xml|svg|wasm|ttf|tar|zip)$/;
const SMALLEST_WORTH_IT = 1024;
/** Only large files are worth keeping between builds, and those rarely change. */
const SMALLEST_KEPT = 512 * 1024;

// Brotli's best quality takes minutes on the engines, for a few percent.
const ENCODERS: Record<string, (bytes: Buffer) => Promise<Buffer>> = {
  ".gz": (bytes) => promisify(gzip)(bytes),
  ".br": (bytes) =>
    promisify(brotliCompress)(bytes, {
      params: { [constants.BROTLI_PARAM_QUALITY]: 6, [constants.BROTLI_PARAM_LGWIN]: 24 },
    }),
};

/** Writes `.gz` and `.br` beside each file, for hosts that serve precompressed ones. */
export async function precompress(folder: string): Promise<void> {
  for (const file of filesUnder(folder).filter((path) => COMPRESSIBLE.test(path))) {
    const bytes = await readFile(file);
    if (bytes.length < SMALLEST_WORTH_IT) continue;
    const writes = Object.entries(ENCODERS).map(async ([extension, encode]) => {
      if (bytes.length < SMALLEST_KEPT) return writeAtomically(file + extension, await encode(bytes));
      const kept = join(CACHE, "compressed", contentHash(bytes) + extension);
      if (!existsSync(kept)) writeAtomically(kept, await encode(bytes));
      await copyFile(kept, file + extension);
    });
    await Promise.all(writes);
  }
}
