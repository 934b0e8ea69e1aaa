import { date } from "../../../datetime";
import { Decimal } from "../../../decimal";
import { NotInMini, ValueError } from "../../../python/errors";
import { isFloat, isInt, list, str } from "../../../python/values";
import type { Parameter } from "../../connection";
import { inSiteTime } from "../../site-time";
import { formatDateTime } from "../../stored-time";
import { IntegerField, LARGEST_INTEGER } from "../fields/numbers";
import { JSONField } from "../fields/plain";
import { type Relation, ReverseRelation } from "../fields/relation";
import { fieldOfValue, numeric } from "../output-fields";
import { bound, EVERY_ROW, type Fragment, joined, NO_ROW, raw, sql, withoutRepeats } from "./fragment";
import { EMPTY_SUBQUERY } from "./subquery";
import { Column, constant, Term, wrapped } from "./terms";
import { Extracted, KEY_LOOKUPS, LOOKUPS, TEXT_LOOKUPS, transform, unsupportedLookup } from "./transforms";

const OPERATORS: Record<string, string> = { exact: "=", gt: ">", gte: ">=", lt: "<", lte: "<=" };
const ESCAPE = raw("ESCAPE '\\'");

function pair(left: Term, right: Term, write: (left: Fragment, right: Fragment) => Fragment): Term {
  return new Term(null, [left, right], ([one, other]) => write(one as Fragment, other as Fragment));
}

export function isNull(term: Term, wanted: boolean): Term {
  return wrapped(term, null, (inner) => sql`${inner} ${raw(wanted ? "IS NULL" : "IS NOT NULL")}`);
}

function prepared(left: Term, value: unknown): Parameter {
  return left.field && value !== null ? left.field.toParameter(value) : (value as Parameter);
}

function operand(left: Term, value: unknown): Term {
  if (!(value instanceof Term)) return constant(bound(prepared(left, value)));
  return wrapped(value, null, (inner) => (inner.text.startsWith("(") ? inner : sql`(${inner})`));
}

/** A year is compared as a range of moments, so that an index can serve. */
function inYear({ source }: Extracted, name: string, year: number): Term {
  const [first, next] = [new date(year, 1, 1).atMidnight(), new date(year, 12, 31).atMidnight()];
  const stored = (wall: Date): string => formatDateTime(inSiteTime(wall));
  const [start, end] =
    source.field?.columnType === "date"
      ? [first, next].map((day) => String(date.of(day)))
      : [stored(first), `${stored(new Date(next.getTime() + 86_399_000))}.999999`];
  return wrapped(source, null, (column) =>
    name === "exact"
      ? sql`${column} BETWEEN ${bound(start ?? null)} AND ${bound(end ?? null)}`
      : sql`${column} ${raw(OPERATORS[name] as string)} ${bound((name === "gt" || name === "lte" ? end : start) ?? null)}`,
  );
}

function comparison(left: Term, name: string, given: unknown): Term {
  const operator = raw(OPERATORS[name] as string);
  const isInteger = left.field instanceof IntegerField;
  // 2.5 must not be cut to 2 where that would change the answer.
  const value = isInteger && isFloat(given) && (name === "gte" || name === "lt") ? Math.ceil(Number(given)) : given;
  if (value instanceof Term) {
    return pair(left, operand(left, value), (one, other) => sql`${one} ${operator} ${other}`);
  }
  const parameter = prepared(left, value);
  if (left instanceof Extracted && left.part === "year") return inYear(left, name, Number(parameter));
  if (
    left.field instanceof IntegerField &&
    isInt(parameter) &&
    (parameter > LARGEST_INTEGER || parameter < left.field.smallest)
  ) {
    const holds = name !== "exact" && name.startsWith("l") === parameter > 0;
    return wrapped(left, null, () => (holds ? EVERY_ROW : NO_ROW));
  }
  if (name === "exact" && typeof parameter === "boolean") {
    return wrapped(left, null, (inner) => (parameter ? inner : sql`NOT ${inner}`));
  }
  return wrapped(left, null, (inner) => sql`${inner} ${operator} ${bound(parameter)}`);
}

/** Beside an expression, a plain value becomes one too: a `None` stays as NULL, and a decimal is cast. */
function listedTerm(left: Term, item: unknown, items: unknown[]): Term {
  if (item instanceof Term) return item;
  if (!items.some((other) => other instanceof Term)) return operand(left, item);
  if (item === null) return constant(raw("NULL"));
  const parameter = prepared(left, item);
  return constant(numeric(fieldOfValue(parameter), bound(parameter)));
}

/** Django takes each item in the list of a relation for a key, even an expression. */
function checkKeys({ relatedModel }: Relation, items: unknown[]): void {
  const key = relatedModel._meta.pk;
  for (const item of items) {
    if (!(item instanceof Term)) {
      if (item !== null) key.toParameter(item);
    } else if (item instanceof Column && key instanceof IntegerField) {
      throw new TypeError(`Field '${key.name}' expected a number but got Col(${item.alias}, ${item.target}).`);
    } else throw new NotInMini("expressions in the list of an 'in' lookup on a relation");
  }
}

function among(left: Term, value: unknown): Term {
  if (value instanceof Term) {
    const right = value.kind === "subquery" ? value : operand(left, value);
    return pair(left, right, (one, other) => (other === EMPTY_SUBQUERY ? NO_ROW : sql`${one} IN ${other}`));
  }
  const items = list(value).map((item) => item ?? null);
  if (items.some((item) => item instanceof Term)) {
    return new Term(
      null,
      [left, ...items.map((item) => listedTerm(left, item, items))],
      ([column, ...rest]) => sql`${column as Fragment} IN (${joined(withoutRepeats(rest))})`,
    );
  }
  const firsts = new Map<unknown, Parameter>();
  for (const parameter of items.filter((item) => item !== null).map((item) => prepared(left, item))) {
    const identity = parameter instanceof Decimal ? parameter.toNumber() : parameter;
    if (!firsts.has(identity)) firsts.set(identity, parameter);
  }
  const listed = joined([...firsts.values()].map(bound));
  return wrapped(left, null, (column) => (firsts.size === 0 ? NO_ROW : sql`${column} IN (${listed})`));
}

function between(left: Term, value: unknown): Term {
  const items = list(value).map((item) => item ?? null);
  return new Term(null, [left, ...items.map((item) => listedTerm(left, item, items))], (parts) => {
    if (items.length < 2) throw new ValueError(`not enough values to unpack (expected 2, got ${items.length})`);
    if (items.length > 2) throw new ValueError(`too many values to unpack (expected 2, got ${items.length})`);
    const [column, start, end] = parts as [Fragment, Fragment, Fragment];
    return sql`${column} BETWEEN ${start} AND ${end}`;
  });
}

/** SQLite's LIKE ignores the case of A to Z, so `contains` and `icontains` are the same here, as they are in Django. */
function like(left: Term, name: string, value: unknown): Term {
  const [before, after] = [/contains|endswith/.test(name), /contains|startswith/.test(name)];
  if (!(value instanceof Term)) {
    const pattern = `${before ? "%" : ""}${str(value).replace(/[\\%_]/g, "\\$&")}${after ? "%" : ""}`;
    return wrapped(left, null, (column) => sql`${column} LIKE ${bound(pattern)} ${ESCAPE}`);
  }
  return pair(left, operand(left, value), (column, other) => {
    if (name === "iexact") return sql`${column} LIKE ${other} ${ESCAPE}`;
    const escaped = sql`REPLACE(REPLACE(REPLACE(${other}, '\\', '\\\\'), '%%', '\\%%'), '_', '\\_')`;
    const text = name.startsWith("i") ? sql`UPPER(${escaped})` : escaped;
    return sql`${column} LIKE ${raw(before ? "'%%' || " : "")}${text}${raw(after ? " || '%%'" : "")} ${ESCAPE}`;
  });
}

function test(left: Term, name: string, value: unknown): Term {
  if (name in OPERATORS) return comparison(left, name, value);
  if (name === "in") return among(left, value);
  if (TEXT_LOOKUPS.includes(name)) return like(left, name, value);
  if (name === "range") return between(left, value);
  const pattern = value instanceof Term ? value : constant(bound(value instanceof RegExp ? value.source : str(value)));
  return pair(
    left,
    pattern,
    (column, other) => sql`${column} REGEXP ${raw(name === "iregex" ? "'(?i)' || " : "")}${other}`,
  );
}

/** `wantsNull` is set when the lookup came down to IS NULL or IS NOT NULL. */
export function buildLookup(
  start: Term,
  names: string[],
  value: unknown,
  relation: Relation | null,
): { term: Term; wantsNull: boolean | null } {
  if (relation && (names.length > 1 || !KEY_LOOKUPS.includes(names[0] ?? "exact"))) {
    const key = relation.hops().at(-1);
    const kind =
      relation instanceof ReverseRelation && !key?.forward
        ? `${key?.key.isOneToOne ? "One" : "Many"}ToOneRel`
        : key?.key.constructor.name;
    throw unsupportedLookup(names, kind ?? "", KEY_LOOKUPS);
  }
  const hasLookup = LOOKUPS.includes(names.at(-1) ?? "");
  const name = hasLookup ? (names.at(-1) as string) : "exact";
  if (relation && name === "in" && Array.isArray(value)) checkKeys(relation, value);
  const transforms = hasLookup ? names.slice(0, -1) : names;
  const left = transforms.reduce((term, part, index) => transform(term, part, names.slice(index + 1)), start);
  if (left.field instanceof JSONField && name !== "isnull") throw new NotInMini(`'${name}' lookup on a JSONField`);
  if (value === null && name !== "exact" && name !== "iexact") throw new ValueError("Cannot use None as a query value");
  if (value !== null && name !== "isnull") return { term: test(left, name, value), wantsNull: null };
  if (value !== null && typeof value !== "boolean") {
    throw new ValueError("The QuerySet value for an isnull lookup must be True or False.");
  }
  return { term: isNull(left, value ?? true), wantsNull: value ?? true };
}
