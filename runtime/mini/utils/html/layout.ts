import { SuspiciousOperation } from "../../core/exceptions";
import { str } from "../../python/repr";
import { SPACE } from "../../python/strings";
import { normalizeNewlines } from "../text/words";
import { escapeText } from "./escape";
import { readHtml } from "./read-html";

/** Turns plain text into paragraphs: a blank line starts a `<p>`, and a single line break becomes `<br>`. */
export function linebreaks(value: unknown, { autoescape = false } = {}): string {
  const text = normalizeNewlines(value);
  const paragraphs = (autoescape ? escapeText(text) : text).split(/\n{2,}/);
  return paragraphs.map((paragraph) => `<p>${paragraph.replaceAll("\n", "<br>")}</p>`).join("\n\n");
}

const SPACE_BETWEEN_TAGS = new RegExp(`>[${SPACE}]+<`, "g");

/** Removes the white space that stands alone between two tags. */
export function stripSpacesBetweenTags(value: unknown): string {
  return str(value).replace(SPACE_BETWEEN_TAGS, "><");
}

const MOST_PASSES = 50;
const countOpenings = (text: string): number => text.split("<").length - 1;

/** The text without its tags. The result is not safe HTML: escape it before it goes into a page. */
export function stripTags(value: unknown): string {
  let text = str(value);
  for (const [openTag] of text.matchAll(/<[a-zA-Z][^>]*/g)) {
    if (openTag.length >= 1002 && countOpenings(openTag) >= MOST_PASSES) throw new SuspiciousOperation();
  }
  // Removing one tag can join the halves of another.
  for (let passes = 0; text.includes("<") && text.includes(">"); passes++) {
    if (passes >= MOST_PASSES) throw new SuspiciousOperation();
    const pieces = [...readHtml(text, { decodeEntities: false })];
    const stripped = pieces.map((piece) => (piece.kind === "text" ? piece.text : "")).join("");
    if (countOpenings(stripped) === countOpenings(text)) break;
    text = stripped;
  }
  return text;
}

/** The text with no-break spaces in place of ordinary ones. */
export function avoidWrapping(text: string): string {
  return text.replaceAll(" ", "\u00a0");
}
