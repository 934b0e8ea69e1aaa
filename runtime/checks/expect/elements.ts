import type { Element } from "domhandler";
import { textContent } from "domutils";
import { mediaType } from "../../visitor/content";
import type { Exchange } from "../../visitor/types";
import { controlValue } from "../html/controls";
import { baseUrlOf, collapseSpace, documentOf, innerHtml, select, targetOf, visibleText } from "../html/page";
import type { Observation } from "../observation";
import type { Mismatch } from "../results";
import type { Expect } from "../schema";
import type { ElementMatcher } from "../schema/expect";
import { compareAddress } from "./address";
import { compare, isRecord, ownValue } from "./match";
import { parseJson } from "./response";
import { show } from "./wording";

type ElementConditions = Exclude<ElementMatcher, string | number | boolean | null>;

const SPACING = { fold: collapseSpace };

export function judgeElements({ elements = {} }: Expect, { chain }: Observation): Mismatch[] {
  return Object.entries(elements).flatMap(([selector, matcher]) => {
    const conditions = matcher === null ? { count: 0 } : isRecord(matcher) ? matcher : { text: matcher };
    return judgeSelector(selector, conditions, chain.at(-1));
  });
}

/** Says what came in place of an element. */
export function describeAbsence(exchange: Exchange | null | undefined): string {
  const response = exchange?.reply.response;
  if (!response) return "no page";
  if (!documentOf(exchange)) return `a ${show(mediaType(response.headers))} response, which is not HTML`;
  return response.status === 200 ? "none" : `none in a ${show(`${response.status} ${response.reason}`)} response`;
}

function judgeSelector(selector: string, conditions: ElementConditions, exchange: Exchange | undefined): Mismatch[] {
  const found = select(documentOf(exchange), selector);
  const name = show(selector);
  const { count, texts, values, ...ofOne } = conditions;
  const mismatches = [
    ...compare(`the number of ${name} elements`, found.length, count),
    ...compare(`the texts of ${name}`, found.map(visibleText), texts, SPACING),
    ...compare(`the values of ${name}`, found.map(controlValue), values),
  ];
  const needsOne = Object.keys(ofOne).length > 0;
  if (!exchange || found.length === 0) {
    if (!needsOne && mismatches.length === 0) return [];
    return [{ subject: "the page", expected: `to have an element ${name}`, actual: describeAbsence(exchange) }];
  }
  if (!needsOne) return mismatches;
  const [closest = []] = found
    .map((element) => judgeElement(name, element, ofOne, baseUrlOf(exchange)))
    .sort((one, other) => one.length - other.length);
  const among = found.length > 1 ? ` in the closest of ${found.length}` : "";
  return [...mismatches, ...closest.map((mismatch) => ({ ...mismatch, actual: mismatch.actual + among }))];
}

function judgeElement(name: string, element: Element, conditions: ElementConditions, base: string): Mismatch[] {
  const { text, html, value, json, url, attributes = {} } = conditions;
  return [
    ...compare(`the text of ${name}`, visibleText(element), text, SPACING),
    ...(html === undefined ? [] : compare(`the HTML inside ${name}`, innerHtml(element), html, { trim: true })),
    ...compare(`the value of ${name}`, controlValue(element), value),
    ...(json === undefined
      ? []
      : compare(`the JSON in ${name}`, parseJson(textContent(element)), json, { typed: true })),
    ...compareAddress(`the address of ${name}`, targetOf(element), url, base),
    ...Object.entries(attributes).flatMap(([attribute, matcher]) =>
      compare(`the attribute \`${attribute}\` of ${name}`, ownValue(element.attribs, attribute.toLowerCase()), matcher),
    ),
  ];
}
