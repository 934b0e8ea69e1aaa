import type { Mismatch } from "../results";
import type { FieldMatchers, RowsMatcher } from "../schema/expect";
import { type Comparison, compare, holds, ownValue } from "./match";
import { describeFields, show } from "./wording";

/** `owner` completes "the `path` of …". */
export function compareFields(owner: string, actual: object, fields: FieldMatchers, how?: Comparison): Mismatch[] {
  return Object.entries(fields).flatMap(([name, matcher]) =>
    compare(`\`${name}\` of ${owner}`, ownValue(actual, name) ?? undefined, matcher, how),
  );
}

/** Judges a collection of records: a table, the outbox, the SQL of a request. `noun` names one of them. */
export function compareRows(
  subject: string,
  noun: string,
  rows: object[],
  matcher: RowsMatcher | undefined,
  { total = rows.length, ...how }: Comparison & { total?: number } = {},
): Mismatch[] {
  if (!matcher) return [];
  const fits = (row: object, fields: FieldMatchers): boolean =>
    Object.entries(fields).every(([name, wanted = null]) => holds(ownValue(row, name), wanted, how));
  const mismatches = compare(`the count of ${subject}`, total, matcher.count);
  const fail = (expected: string, shown: object[], fields: FieldMatchers[]): void => {
    const names = [...new Set(fields.flatMap(Object.keys))];
    const excerpt = shown.map((row) => Object.fromEntries(names.map((name) => [name, ownValue(row, name)])));
    mismatches.push({ subject, expected, actual: shown.length > 0 ? show(excerpt) : "nothing" });
  };

  for (const fields of [matcher.some ?? []].flat()) {
    if (!rows.some((row) => fits(row, fields)))
      fail(`to hold one ${noun} whose ${describeFields(fields)}`, rows, [fields]);
  }
  for (const fields of [matcher.none ?? []].flat()) {
    const found = rows.filter((row) => fits(row, fields));
    if (found.length > 0) fail(`to hold no ${noun} whose ${describeFields(fields)}`, found, [fields]);
  }
  const { every, list } = matcher;
  const strays = every ? rows.filter((row) => !fits(row, every)) : [];
  if (every && strays.length > 0) fail(`to hold no ${noun} unless its ${describeFields(every)}`, strays, [every]);
  if (list && (list.length !== rows.length || !rows.every((row, index) => fits(row, list[index] ?? {})))) {
    fail(`to hold exactly ${list.length}, in order: ${list.map(describeFields).join("; ")}`, rows, list);
  }
  return mismatches;
}
