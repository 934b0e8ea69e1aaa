import type { Problem } from "../../protocol/problem";
import type { TextFile } from "../../protocol/project";

const PYTHON_LINE = /^\s*(def \w+\(|from [\w.]+ import |elif |raise |class \w+(\(.*\))?:|# )/;

const ADVICE: [message: RegExp, advice: string][] = [
  [/end of file/, "The file ends too early. Look for a `{`, `(` or `[` that is never closed."],
  [/^Unterminated string/, "A quote is opened on this line and not closed. For text of several lines, use backticks."],
  [/^"await" can only/, "Put `async` before the function that holds this `await`."],
  [/^Top-level await/, "Move it into an `async` view."],
  [/has already been declared/, "Two things in this file have the same name. Rename or remove one."],
  [
    /^Decorators are not valid here/,
    "Only classes and methods take `@`. To decorate a function, call the decorator: `decorator(view)`.",
  ],
  [/^Expected "[)\]}]" but found/, "A comma or a closing bracket is missing just before this."],
];

function adviceFor(message: string, code: string): string {
  if (PYTHON_LINE.test(code))
    return "This line looks like Python. Write it in TypeScript, or switch the language to Python.";
  const known = ADVICE.find(([pattern]) => pattern.test(message));
  return known?.[1] ?? "The code cannot be read from here on. The slip is at this place or shortly before it.";
}

export function syntaxProblem({ path, text }: TextFile, message: string, line: number, column: number): Problem {
  const lines = text.trimEnd().split(/\r\n?|\n/);
  // The end of the file lies past the last line that can be marked.
  const place =
    line > lines.length ? { line: lines.length, column: Math.max(1, lines.at(-1)?.length ?? 1) } : { line, column };
  return {
    kind: "syntax",
    name: "SyntaxError",
    message: message.replace(/ in the configured target environment.*/, " here"),
    advice: adviceFor(message, lines[place.line - 1] ?? ""),
    location: { file: path, ...place },
  };
}
