import { int, list, str } from "../../python/values";
import { escapejs, jsonScript, linebreaks, stripTags, urlize } from "../../utils/html";
import { conditionalEscape, escapeText } from "../../utils/html/escape";
import { markSafe, SafeString } from "../../utils/safestring";
import { normalizeNewlines } from "../../utils/text";
import type { Filter } from "../registry";
import { filter, SAFE, SAFE_WITH_ARGUMENT, safetyAwareFilter, textFilter } from "./define";

/** A filter that adds markup to text, which it escapes first unless that is safe already or escaping is off. */
function addingMarkup(add: (html: string) => string): Filter {
  return safetyAwareFilter(
    (text, _, autoescape) =>
      markSafe(add(autoescape && !(text instanceof SafeString) ? escapeText(text) : String(text))),
    SAFE,
  );
}

function numberLines(html: string): string {
  const lines = html.split("\n");
  const width = String(lines.length).length;
  return lines.map((line, index) => `${String(index + 1).padStart(width, "0")}. ${line}`).join("\n");
}

/** A list that follows an item holds that item's children. */
function listItems(value: unknown, show: (item: unknown) => string, indent: string): string {
  const items = list(value);
  const rows: string[] = [];
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    const children = Array.isArray(items[index + 1]) ? (items[++index] as unknown[]) : [];
    const inner = listItems(children, show, `${indent}\t`);
    const sublist = inner && `\n${indent}<ul>\n${inner}\n${indent}</ul>\n${indent}`;
    rows.push(`${indent}<li>${show(item)}${sublist}</li>`);
  }
  return rows.join("\n");
}

const escapeUnlessSafe = (item: unknown): string => String(conditionalEscape(item));

export const HTML_FILTERS: Record<string, Filter> = {
  escape: safetyAwareFilter(conditionalEscape, SAFE),
  escapejs: textFilter(escapejs),
  escapeseq: filter((items) => list(items).map(conditionalEscape), SAFE),
  force_escape: textFilter((text) => markSafe(escapeText(text)), SAFE),
  json_script: filter((value, id) => jsonScript(value, id), { isSafe: true, argument: "optional" }),
  linebreaks: addingMarkup(linebreaks),
  linebreaksbr: addingMarkup((html) => normalizeNewlines(html).replaceAll("\n", "<br>")),
  linenumbers: addingMarkup(numberLines),
  safe: textFilter(markSafe, SAFE),
  safeseq: filter((items) => list(items).map(markSafe), SAFE),
  striptags: textFilter(stripTags, SAFE),
  unordered_list: filter(
    (items, _, autoescape) => markSafe(listItems(items, autoescape ? escapeUnlessSafe : str, "\t")),
    SAFE,
  ),
  urlize: safetyAwareFilter((text, _, autoescape) => markSafe(urlize(text, { nofollow: true, autoescape })), SAFE),
  urlizetrunc: safetyAwareFilter(
    (text, limit, autoescape) => markSafe(urlize(text, { trimUrlLimit: int(limit), nofollow: true, autoescape })),
    SAFE_WITH_ARGUMENT,
  ),
};
