import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { ROOT } from "../paths";
import type { AssetWriter } from "./writer";

const PACKAGE = join(ROOT, "node_modules", "monaco-editor");
const SOURCE = join(PACKAGE, "esm", "vs");

const FEATURES = [
  "bracketMatching",
  "caretOperations",
  "clipboard",
  "codeEditor",
  "codicon",
  "comment",
  "cursorUndo",
  "find",
  "gotoError",
  "hover",
  "indentation",
  "lineSelection",
  "linesOperations",
  "multicursor",
  "parameterHints",
  "snippet",
  "toggleTabFocusMode",
  "tokenization",
  "wordHighlighter",
  "wordOperations",
];

const ENTRY = [
  ...FEATURES.map((feature) => `import "./features/${feature}/register.js";`),
  ...["css", "python", "typescript"].map((language) => `import "./languages/definitions/${language}/register.js";`),
  'import "./editor/browser/coreCommands.js";',
  'import "./editor/contrib/suggest/browser/suggestController.js";',
  'import { languages } from "./editor.js";',
  'import { conf, language } from "./languages/definitions/javascript/javascript.js";',
  'export * from "./editor.js";',
  'export * as typescript from "./languages/features/typescript/register.js";',
  // Under its own name, JavaScript would start a second copy of the TypeScript worker.
  'languages.register({ id: "script" });',
  'languages.setLanguageConfiguration("script", conf);',
  'languages.setMonarchTokensProvider("script", language);',
].join("\n");

/**
 * Monaco's worker helper imports every feature there is. It is evaluated after the editor has started,
 * too late for those features' services, so each later editor would throw.
 */
const onlyChosenFeatures: Plugin = {
  name: "only-chosen-features",
  setup(builder) {
    builder.onLoad({ filter: /internal[\\/]common[\\/]workers\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(/^import '.*';$/gm, ""),
    }));
  },
};

/** Views run in a worker, so the DOM's types, which are most of the standard library's bytes, are left out. */
const withoutDomTypes: Plugin = {
  name: "without-dom-types",
  setup(builder) {
    builder.onLoad({ filter: /typescript[\\/]lib[\\/]lib\.js$/ }, async ({ path }) => {
      const { libFileMap } = await import(`data:text/javascript;base64,${readFileSync(path, "base64")}`);
      const kept = Object.entries(libFileMap).filter(([name]) => !name.startsWith("lib.dom"));
      return { contents: `export const libFileMap = ${JSON.stringify(Object.fromEntries(kept))};` };
    });
  },
};

const SHARED: BuildOptions = {
  bundle: true,
  minify: true,
  format: "iife",
  target: "es2022",
  loader: { ".ttf": "dataurl" },
  // Monaco reads it only to find workers that we locate ourselves.
  define: { "import.meta.url": "location.href" },
  logLevel: "error",
};

export default async function buildMonaco(out: AssetWriter): Promise<void> {
  const results = await Promise.all([
    build({
      ...SHARED,
      stdin: { contents: ENTRY, resolveDir: SOURCE },
      plugins: [onlyChosenFeatures],
      globalName: "roundtripMonaco",
      outfile: "monaco.js",
      write: false,
    }),
    build({
      ...SHARED,
      entryPoints: {
        "editor.worker": join(SOURCE, "editor/editor.worker.js"),
        "ts.worker": join(SOURCE, "languages/features/typescript/ts.worker.js"),
      },
      plugins: [withoutDomTypes],
      outdir: "monaco",
      write: false,
    }),
  ]);
  for (const file of results.flatMap((result) => result.outputFiles)) {
    out.add(`monaco/${basename(file.path)}`, file.contents);
  }
  const licences = ["LICENSE", "ThirdPartyNotices.txt"].map((name) => readFileSync(join(PACKAGE, name), "utf8"));
  out.add("monaco/licences.txt", licences.join("\n\n"));
}
