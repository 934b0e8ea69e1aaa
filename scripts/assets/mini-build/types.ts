import { execFile } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, posix } from "node:path";
import { promisify } from "node:util";
import { CACHE, ROOT } from "../../paths";
import { MINI, publicPath, sourceIds } from "./modules";

const TSC = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin", "tsc");

async function emitDeclarations(ids: string[], folder: string): Promise<void> {
  const config = {
    extends: join(ROOT, "tsconfig.json"),
    // `npm test` checks the types. Here they are only written down, which is much quicker.
    compilerOptions: {
      noCheck: true,
      noEmit: false,
      incremental: false,
      declaration: true,
      emitDeclarationOnly: true,
      rootDir: dirname(MINI),
      outDir: folder,
    },
    include: [],
    files: ids.map((id) => join(MINI, `${id}.ts`)),
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
  await promisify(execFile)(process.execPath, [TSC, "--project", folder]).catch((error: { stdout: string }) => {
    throw new Error(`The editor's types could not be written:\n${error.stdout}`);
  });
}

/** The declarations of mini's public modules and of all that they mention, by the paths that the editor gives them. */
export async function editorTypes(): Promise<Record<string, string>> {
  const ids = sourceIds().filter((id) => publicPath(id) !== null);
  mkdirSync(CACHE, { recursive: true });
  const folder = mkdtempSync(join(CACHE, "mini-types-"));
  try {
    await emitDeclarations(ids, folder);
    const types: Record<string, string> = {};
    const reached = new Set(ids.map((id) => `mini/${id}.d.ts`));
    for (const path of reached) {
      const text = readFileSync(join(folder, path), "utf8");
      types[`file:///node_modules/${path}`] = text;
      for (const [, specifier = ""] of text.matchAll(/(?:from |import\()"(\.[^"]*)"/g)) {
        const stem = posix.join(posix.dirname(path), specifier);
        const target = [`${stem}.d.ts`, `${stem}/index.d.ts`].find((candidate) => existsSync(join(folder, candidate)));
        if (target) reached.add(target);
      }
    }
    return types;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
