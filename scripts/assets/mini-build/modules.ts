import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { type BuildOptions, build, type Plugin, transform } from "esbuild";
import { ROOT } from "../../paths";
import { withoutSharedHelpers } from "./shared-helpers";

export const MINI = join(ROOT, "runtime", "mini");

export type BuiltModule = { code: string; imports: string[] };

const idOf = (path: string): string => relative(MINI, path).split(sep).join("/").replace(/\.ts$/, "");

/** The framework's source files by id, such as `http/index`. */
export function sourceIds(): string[] {
  return readdirSync(MINI, { recursive: true, encoding: "utf8" })
    .filter((path) => /(?<!\.test|\.d)\.ts$/.test(path))
    .map((path) => idOf(join(MINI, path)))
    .filter((id) => !/^(host|guest)\/|(^|\/)(fixtures\/|test-)/.test(id))
    .sort();
}

export const sourceOf = (id: string): string => readFileSync(join(MINI, `${id}.ts`), "utf8");

/** The path under which a learner imports a module, after `mini/`; null for a file that is mini's own business. */
export function publicPath(id: string): string | null {
  return /-|^(lifecycle|trace)\/|(^|\/)subsystem$/.test(id) ? null : id.replace(/\/?\bindex$/, "");
}

/** Options for esbuild, whose metafile then has `<id>.js` for each id. Nothing is written. */
export function oneOutputEach(ids: string[]): BuildOptions & { write: false; metafile: true } {
  return {
    entryPoints: ids.map((id) => join(MINI, `${id}.ts`)),
    absWorkingDir: MINI,
    outdir: MINI,
    outbase: MINI,
    write: false,
    metafile: true,
    bundle: true,
  };
}

/** Leaves imports of mini's own files to the guest, so that each file stays a module that runs only when it is used. */
const keepFilesApart: Plugin = {
  name: "keep-files-apart",
  setup(builder) {
    builder.onResolve({ filter: /^\./ }, ({ path, resolveDir, kind }) => {
      const target = resolve(resolveDir, path);
      if (kind === "entry-point" || !`${target}${sep}`.startsWith(MINI + sep)) return undefined;
      const file = existsSync(join(target, "index.ts")) && !existsSync(`${target}.ts`) ? join(target, "index") : target;
      return { path: idOf(file), external: true };
    });
  },
};

/** Each of the framework's files as a CommonJS module, with the packages that it imports inside it. */
export async function buildModules(): Promise<Map<string, BuiltModule>> {
  const { outputFiles, metafile } = await build({
    ...oneOutputEach(sourceIds()),
    format: "cjs",
    platform: "browser",
    target: "es2022",
    // Names stay, because JavaScript's own error messages quote them.
    minifyWhitespace: true,
    minifySyntax: true,
    keepNames: true,
    // sql.js names these for Node, and never reaches them here.
    external: ["node:*"],
    plugins: [keepFilesApart],
    logLevel: "warning",
  });
  const modules = outputFiles.map(async ({ path, text }): Promise<[string, BuiltModule]> => {
    const id = idOf(path).replace(/\.js$/, "");
    const { imports = [], inputs = {} } = metafile.outputs[`${id}.js`] ?? {};
    const holdsPackage = Object.keys(inputs).some((input) => input.includes("node_modules"));
    const code = holdsPackage
      ? (await transform(text, { minify: true, format: "cjs", target: "es2022" })).code
      : withoutSharedHelpers(text);
    return [id, { code, imports: imports.map((entry) => entry.path) }];
  });
  return new Map(await Promise.all(modules));
}
