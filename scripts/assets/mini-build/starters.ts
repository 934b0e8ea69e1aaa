import { existsSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { transform } from "esbuild";
import { readProject } from "@/course/project-folder";
import { compileFile } from "@/runtime/mini/host/compile-file";
import { codeFiles, fingerprint, precompiledAsset } from "@/runtime/mini/host/fingerprint";
import { ROOT } from "../../paths";
import type { AssetWriter } from "../writer";

const CONTENT = join(ROOT, "content");

/** Compiles the projects that pages open with, so that a first request does not wait for the compiler. */
export async function addStarters(out: AssetWriter): Promise<void> {
  const entries = existsSync(CONTENT) ? readdirSync(CONTENT, { recursive: true, encoding: "utf8" }) : [];
  const folders = entries.filter((path) => ["starter", "project"].includes(basename(path)));
  await Promise.all(
    folders.map(async (folder) => {
      const files = codeFiles(await readProject(join(CONTENT, folder)));
      const compiled = await Promise.all(
        files.map(async (file) => [fingerprint(file), await compileFile(file, transform)]),
      );
      out.add(precompiledAsset(files.map(fingerprint)), JSON.stringify(Object.fromEntries(compiled)));
    }),
  );
}
