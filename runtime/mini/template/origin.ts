import { bridge } from "../lifecycle/bridge";
import { RecursionError } from "../python/errors";
import type { LocatedError } from "./exceptions";
import type { Token } from "./lexer";

/** Where a template's text came from. Both are null for a template made from a string. */
export type Origin = { templateName: string | null; file: string | null };

export type TemplateSource = Origin & { text: string };

const LINES_AROUND = 2;
const WIDEST_LINE = 160;

function excerpt(text: string, line: number, column: number, width: number): string {
  const first = Math.max(1, line - LINES_AROUND);
  const lines = text.split("\n", line + LINES_AROUND).slice(first - 1);
  const gutter = String(first + lines.length - 1).length;
  const skipped = column > WIDEST_LINE / 2 ? column - WIDEST_LINE / 4 : 0;
  const rows = lines.map(
    (content, index) => `${String(first + index).padStart(gutter)} | ${content.slice(skipped, skipped + WIDEST_LINE)}`,
  );
  const indent = (lines[line - first] ?? "").slice(skipped, column - 1).replace(/[^\t]/g, " ");
  rows.splice(line - first + 1, 0, `${" ".repeat(gutter)} | ${indent}${"^".repeat(Math.min(width, WIDEST_LINE / 2))}`);
  return rows.join("\n").toWellFormed();
}

function isStackOverflow(error: Error): boolean {
  return /^Maximum call stack size exceeded|^too much recursion/.test(error.message);
}

/** Whether the learner's own code threw, rather than merely called the template that did. */
function thrownByLearner(error: Error): boolean {
  return bridge.framesOf(error)[0]?.learner === true;
}

/** Notes on `thrown` the place where it arose, unless a tag further in already has. Returns what to throw. */
export function locate(thrown: unknown, source: TemplateSource, token: Token): unknown {
  if (!(thrown instanceof Error) || !Object.isExtensible(thrown) || "templateDebug" in thrown) return thrown;
  const error: LocatedError = isStackOverflow(thrown) ? new RecursionError("maximum recursion depth exceeded") : thrown;
  const { text, file, templateName } = source;
  const line = token.lineno;
  const column = token.start - (token.start ? text.lastIndexOf("\n", token.start - 1) : -1);
  error.templateDebug = {
    name: templateName ?? "<unknown source>",
    file,
    line,
    column,
    during: text.slice(token.start, token.end),
    excerpt: excerpt(text, line, column, token.end - token.start),
  };
  if (file !== null && !thrownByLearner(error)) error.location ??= { file, line, column };
  return error;
}
