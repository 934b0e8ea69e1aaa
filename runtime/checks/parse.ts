import { type Document, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from "yaml";
import type { z } from "zod";

export type FormatError = { line: number; message: string };

type Issue = z.core.$ZodIssue;
type Fault = { path: PropertyKey[]; message: string };

/** What a line that cannot be parsed may hold, for which the parser's own message is no help. */
const LIKELY_CAUSES: [RegExp, string][] = [
  [/[[{,:]\s+[^\s"'{[]*\$\{/, "put quotes around text that holds an expression"],
  [/^\s*```/, "remove the Markdown fence"],
  [/^\s*\/\//, "a comment starts with #"],
  [/\u00a0/, "this line has a no-break space: type an ordinary one"],
];

/** Reads YAML or JSON against a schema. Each error names its line and the keys that lead to it. */
export function parseYaml<Data>(text: string, schema: z.ZodType<Data>): { data: Data } | { errors: FormatError[] } {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, merge: true, prettyErrors: false });
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line || 1;
  const [broken] = document.errors;
  if (broken) {
    const line = lineAt(broken.pos[0]);
    const advice = LIKELY_CAUSES.find(([pattern]) => pattern.test(text.split("\n")[line - 1] ?? ""))?.[1];
    return { errors: [{ line, message: advice ? `${broken.message} (${advice})` : broken.message }] };
  }
  let value: unknown;
  try {
    value = document.toJS({ maxAliasCount: 1000 });
  } catch (error) {
    return { errors: [{ line: 1, message: (error as Error).message }] };
  }
  const result = schema.safeParse(value, { reportInput: true });
  if (result.success) return { data: result.data };
  const errors = result.error.issues
    .flatMap((issue) => explain(issue, []))
    .map(({ path, message }) => ({
      line: lineAt(offsetOf(document, path)),
      message: path.length > 0 ? `${path.map(String).join(".")}: ${message}` : message,
    }));
  return { errors };
}

/** The line on which the value at `path` begins. */
export function lineOfPath(text: string, path: PropertyKey[]): number {
  const lineCounter = new LineCounter();
  return lineCounter.linePos(offsetOf(parseDocument(text, { lineCounter }), path)).line || 1;
}

function explain(issue: Issue, parent: PropertyKey[]): Fault[] {
  const path = [...parent, ...issue.path];
  if (issue.code === "unrecognized_keys") {
    return issue.keys.map((key) => ({ path: [...path, key], message: "unknown key" }));
  }
  if (issue.code === "invalid_key") return issue.issues.flatMap((inner) => explain(inner, path));
  if (issue.code === "invalid_type" && issue.input === undefined) return [{ path, message: "this is missing" }];
  if (issue.code !== "invalid_union") return [{ path, message: issue.message }];
  // Of a union's branches, the author meant the one of the right shape that has the fewest faults.
  const [closest] = issue.errors
    .filter((branch) => !branch.every((inner) => isOtherShape(inner)))
    .map((branch) => branch.flatMap((inner) => explain(inner, path)))
    .sort((one, other) => one.length - other.length);
  return closest ?? [{ path, message: `expected ${[...new Set(shapesOf(issue))].join(" or ")}` }];
}

function isOtherShape(issue: Issue): boolean {
  if (issue.path.length > 0) return false;
  if (issue.code === "invalid_union") return issue.errors.flat().every(isOtherShape);
  return issue.code === "invalid_type" || (issue.code === "invalid_value" && typeof issue.input === "object");
}

function shapesOf(issue: Issue): string[] {
  if (issue.code === "invalid_union") return issue.errors.flat().flatMap(shapesOf);
  return issue.code === "invalid_type" ? [issue.expected] : [];
}

/** Where the deepest part of `path` that exists begins. */
function offsetOf(document: Document, path: PropertyKey[]): number {
  let node: unknown = document.contents;
  let offset = 0;
  for (const key of path) {
    const pair = isMap(node) ? node.items.find((item) => isScalar(item.key) && String(item.key.value) === key) : null;
    node = isSeq(node) ? node.items[Number(key)] : pair?.value;
    const start = pair?.key ?? node;
    if (!isNode(start)) break;
    offset = start.range?.[0] ?? offset;
  }
  return offset;
}
