import { build } from "esbuild";
import type { Names } from "@/runtime/mini/guest/import-advice";
import django from "./django-names.json";
import { MINI, oneOutputEach, publicPath, sourceIds, sourceOf } from "./modules";

/** The names that mini exports as types. */
export function typeNames(): string[] {
  const declared = /^export (?:type|interface) (\w+)/gm;
  return [
    ...new Set(sourceIds().flatMap((id) => Array.from(sourceOf(id).matchAll(declared), ([, name]) => name as string))),
  ];
}

/** What mini and Django export, for saying what a bad import meant. */
export async function exportedNames(): Promise<Names> {
  const ids = sourceIds().filter((id) => publicPath(id) !== null);
  const { metafile } = await build({
    ...oneOutputEach(ids),
    format: "esm",
    packages: "external",
    logLevel: "silent",
    plugins: [
      {
        name: "follow-only-re-exports",
        setup(builder) {
          builder.onResolve({ filter: /^\./ }, ({ path, importer, kind }) => {
            const id = importer.slice(MINI.length + 1, -".ts".length);
            const followed = kind === "entry-point" || sourceOf(id).includes(`export * from "${path}"`);
            return followed ? undefined : { path, external: true };
          });
        },
      },
    ],
  });
  return {
    mini: Object.fromEntries(ids.map((id) => [publicPath(id), metafile.outputs[`${id}.js`]?.exports ?? []])),
    django,
  };
}
