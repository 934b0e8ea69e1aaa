// Small Python programs as JSON, which `projects/queries/program.{py,ts}` run in a transaction that is then undone.
// A program is a list of terms. Each term's value or exception is compared, and so is every statement of SQL.
//
//   { from: "Book", steps: ["objects", ["filter", [args], { kwargs }]] }    Book.objects.filter(*args, **kwargs)
//   { let: "book", be: term }    { atomic: term }    { attempt: term }

import type { ProbeCase } from "../harness";

type Step = string | [name: string, args: unknown[], kwargs: object];

const isKwargs = (value) =>
  typeof value === "object" &&
  value !== null &&
  !Array.isArray(value) &&
  !["from", "atomic", "attempt"].some((key) => key in value);

function chain(from: string, steps: Step[]) {
  return new Proxy(() => {}, {
    get: (_, name) => {
      if (name === "toJSON") return () => ({ from, steps });
      return typeof name === "string" ? chain(from, [...steps, name]) : undefined;
    },
    apply: (_, _this, given) => {
      const [args, kwargs] = isKwargs(given.at(-1)) ? [given.slice(0, -1), given.at(-1)] : [given, {}];
      const last = steps.at(-1);
      return chain(
        from,
        typeof last === "string" ? [...steps.slice(0, -1), [last, args, kwargs]] : [...steps, ["", args, kwargs]],
      );
    },
  });
}

/** `py.Book.objects.filter({ pk: 1 })` is the term for Python's `Book.objects.filter(pk=1)`. */
export const py = new Proxy({}, { get: (_, name: string) => chain(name, []) });

export const bind = (name: string, term: unknown) => ({ let: name, be: term });

export function program(...terms: unknown[]): ProbeCase {
  return { probe: "program", input: JSON.parse(JSON.stringify(terms)) };
}

function withJoinedRowsSorted(result) {
  const [rows] = result.answers;
  const sql = result.statements.at(-1)?.[0] ?? "";
  if (!Array.isArray(rows) || !sql.includes(" JOIN ") || sql.includes(" ORDER BY ")) return result;
  return { ...result, answers: [rows.map((row) => JSON.stringify(row)).sort()] };
}

/** One query. The engines have different versions of SQLite, which may order the rows of an unordered join differently. */
export function query(term: unknown): ProbeCase {
  return { ...program(term), normalise: withJoinedRowsSorted };
}
