import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { parse } from "acorn";
import type { TransformFailure, TransformOptions } from "esbuild-wasm";
import MagicString from "magic-string";
import type { Problem } from "../../protocol/problem";
import type { TextFile } from "../../protocol/project";
import type { CompiledFile, Segment } from "../guest/program";
import { instrument } from "./instrument";
import { extractModuleSyntax, type Locate } from "./module-syntax";
import { syntaxProblem } from "./syntax-problem";

export type Transform = (source: string, options: TransformOptions) => Promise<{ code: string; map: string }>;
export type Compilation = { file: CompiledFile } | { problem: Problem };

const OPTIONS: TransformOptions = {
  loader: "ts",
  // Old enough that decorators are compiled away, since no browser runs them yet.
  target: "es2022",
  supported: { "top-level-await": false, "dynamic-import": false, "import-meta": false },
  keepNames: true,
  sourcemap: true,
  sourcesContent: false,
  // Unused imports are kept, so that a misspelt one is reported as Python reports it.
  tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true, useDefineForClassFields: true } },
};

function finish(path: string, javascript: string, sourceMap: string): CompiledFile {
  const map = new TraceMap(sourceMap);
  const tree = parse(javascript, { ecmaVersion: "latest", sourceType: "module", locations: true });
  const locate: Locate = ({ loc }) => {
    const { line, column } = originalPositionFor(map, loc?.start ?? { line: 1, column: 0 });
    return { file: path, line: line ?? 1, column: (column ?? 0) + 1 };
  };
  const code = new MagicString(javascript.replace(/^#!/, "//"));
  const { imports, exports } = extractModuleSyntax(tree, code, locate);
  instrument(
    tree,
    code,
    locate,
    new Set(imports.flatMap(({ bindings }) => bindings.flatMap(({ local }) => local ?? []))),
  );

  const segments = code.generateDecodedMap({ hires: "boundary" }).mappings.map((mappings) => {
    const kept: Segment[] = [];
    for (const [at, , line = 0, column = 0] of mappings) {
      const from = originalPositionFor(map, { line: line + 1, column });
      const last = kept.at(-1);
      if (from.line === null || (last?.[1] === from.line && last[2] === from.column + 1)) continue;
      kept.push([at + 1, from.line, from.column + 1]);
    }
    return kept;
  });
  return { code: code.toString(), imports, exports, segments };
}

export async function compileFile(file: TextFile, transform: Transform): Promise<Compilation> {
  let output: Awaited<ReturnType<Transform>>;
  try {
    output = await transform(file.text, OPTIONS);
  } catch (error) {
    const [first] = (error as Partial<TransformFailure>).errors ?? [];
    if (!first?.location) throw error;
    const { line, column, lineText } = first.location;
    // esbuild counts a column in bytes.
    const before = new TextDecoder().decode(new TextEncoder().encode(lineText).subarray(0, column));
    return { problem: syntaxProblem(file, first.text, line, before.length + 1) };
  }
  try {
    return { file: finish(file.path, output.code, output.map) };
  } catch (error) {
    // esbuild lets some faults through, such as a malformed regular expression.
    const { loc, message } = error as SyntaxError & { loc?: { line: number; column: number } };
    if (!loc) throw error;
    const { line, column } = originalPositionFor(new TraceMap(output.map), loc);
    return { problem: syntaxProblem(file, message.replace(/ \(\d+:\d+\)$/, ""), line ?? 1, (column ?? 0) + 1) };
  }
}
