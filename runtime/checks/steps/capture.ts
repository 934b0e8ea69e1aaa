import { headerText } from "../../visitor/content";
import { compilePattern, holds, ownValue } from "../expect/match";
import { bodyOf, headerOf, parseJson, valueAt } from "../expect/response";
import { rowsOf } from "../expect/state";
import { describeMatcher, show } from "../expect/wording";
import { documentOf, select, visibleText } from "../html/page";
import { fill, fillPattern, type Scope } from "../inputs/fill";
import { toText } from "../inputs/functions";
import type { Observation } from "../observation";
import type { Capture } from "../schema/step";
import { StepBlocked } from "./step-blocked";

/** Reads a value for later steps. A pattern narrows it to its first group, or to all that it matches. */
export async function capture(written: Capture, observation: Observation, scope: Scope): Promise<unknown> {
  const source = fill(written, scope);
  const [subject, value] = await read(source, observation);
  if (value === undefined) throw new StepBlocked(subject, "to be present", "nothing");
  const pattern =
    "body" in written ? fillPattern(written.body, scope) : "pattern" in source ? source.pattern : undefined;
  if (pattern === undefined) return value;
  const match = compilePattern(pattern).exec(toText(value));
  if (match) return match[1] ?? match[0];
  const inWords = "inWords" in source ? source.inWords : undefined;
  throw new StepBlocked(subject, describeMatcher({ matches: pattern, inWords }), show(value));
}

async function read(
  source: Capture,
  { chain, visitor, state }: Observation,
): Promise<[subject: string, value: unknown]> {
  const exchange = chain.at(-1);
  if ("value" in source) return ["the value", source.value];
  if ("body" in source) return ["the body", bodyOf(exchange)];
  if ("json" in source) return [`${show(source.json)} in the JSON`, valueAt(parseJson(bodyOf(exchange)), source.json)];
  if ("header" in source) {
    return [`the header ${show(source.header)}`, headerOf(exchange?.reply.response?.headers ?? [], source.header)];
  }
  if ("cookie" in source) {
    const cookie = visitor.jar.list().findLast(({ name }) => name === source.cookie);
    return [`the cookie ${show(source.cookie)}`, cookie && headerText(cookie.value)];
  }
  if ("table" in source) {
    const table = (await state())?.tables.find(({ name }) => name === source.table);
    const wanted = Object.entries(source.where ?? {});
    const row = table && rowsOf(table).findLast((one) => wanted.every(([column, value]) => holds(one[column], value)));
    return [
      `a row of ${show(source.table)}${source.where ? ` with ${show(source.where)}` : ""}`,
      ownValue(row, source.column),
    ];
  }
  const [element] = select(documentOf(exchange), source.element);
  if (source.attribute === undefined) return [`an element ${show(source.element)}`, element && visibleText(element)];
  return [
    `the attribute ${show(source.attribute)} of ${show(source.element)}`,
    ownValue(element?.attribs, source.attribute),
  ];
}
