import { checkKeywords } from "../../python/keywords";
import { int } from "../../python/numbers";
import { str } from "../../python/repr";
import { countCodePoints, SPACE, splitWords } from "../../python/strings";
import { escapeText } from "../html/escape";
import { readHtml } from "../html/read-html";

type TruncateOptions = {
  /** What marks the cut. By default it is `…`. */
  truncate?: string | null;
  /** Counts only the text between tags, and closes the tags that the cut leaves open. */
  html?: boolean;
};

const VOID_ELEMENTS = "area base br col embed frame hr img input link meta param source spacer track wbr".split(" ");
const BETWEEN_WORDS = new RegExp(`(?<=[^${SPACE}])[${SPACE}]+(?=[^${SPACE}])`);

/** Whether it has a combining class: normalisation reorders just those around the lowest and highest classes. */
function isCombining(character: string): boolean {
  if (!/\p{M}/u.test(character)) return false;
  const [base = ""] = character.normalize("NFD");
  return [`${base}\u0334`, `\u0345${base}`].some((pair) => pair.normalize("NFD") !== pair);
}

function withMark(text: string, truncate: string | null | undefined): string {
  const mark = truncate ?? "%(truncated_text)s…";
  if (mark.includes("%(truncated_text)s")) return mark.replaceAll("%(truncated_text)s", () => text);
  return text.endsWith(mark) ? text : text + mark;
}

/** Copies `html` until `cut` says to stop, then closes what is still open. */
function truncateHtml(
  html: string,
  cut: (text: string, written: () => string) => { output: string; done: boolean },
): string {
  const open: string[] = [];
  let output = "";
  for (const piece of readHtml(html, { decodeEntities: true })) {
    if (piece.kind === "text") {
      const result = cut(piece.text, () => output);
      output += result.output;
      if (result.done)
        return (
          output +
          open
            .reverse()
            .map((name) => `</${name}>`)
            .join("")
        );
      continue;
    }
    if (piece.kind !== "end") output += piece.text;
    if (VOID_ELEMENTS.includes(piece.name)) continue;
    if (piece.kind === "start") open.push(piece.name);
    else output += `</${piece.name}>`;
    if (piece.kind === "end" && open.at(-1) === piece.name) open.pop();
  }
  return output;
}

/** Shortens text, as in `new Truncator(title).chars(20)`. */
export class Truncator {
  readonly #text: string;

  constructor(text: unknown) {
    this.#text = str(text);
  }

  /** At most `count` characters, the mark of the cut included. */
  chars(count: number, options: TruncateOptions = {}): string {
    checkKeywords("Truncator.chars", options, ["truncate", "html"]);
    const length = int(count);
    if (length <= 0) return "";
    const text = this.#text.normalize("NFC");
    const markLength = [...withMark("", options.truncate)].filter((character) => !isCombining(character)).length;
    let room = Math.max(0, length - markLength);
    let seen = 0;
    if (options.html) {
      return truncateHtml(text, (data, written) => {
        const characters = [...data];
        seen += characters.length;
        // Text that ends the input and just fits needs no mark.
        if (seen === length && countCodePoints(written()) + characters.length === countCodePoints(text)) {
          return { output: escapeText(data), done: true };
        }
        const output = escapeText(characters.slice(0, room).join(""));
        room -= characters.length;
        return room < 0 ? { output: withMark(output, options.truncate), done: true } : { output, done: false };
      });
    }
    let kept = "";
    for (const character of text) {
      if (!isCombining(character) && ++seen > length) return withMark(kept, options.truncate);
      if (seen <= room) kept += character;
    }
    return text;
  }

  /** At most `count` words. Runs of white space become one space. */
  words(count: number, options: TruncateOptions = {}): string {
    checkKeywords("Truncator.words", options, ["truncate", "html"]);
    let room = int(count);
    if (room <= 0) return "";
    if (!options.html) {
      const words = splitWords(this.#text);
      return words.length > room ? withMark(words.slice(0, room).join(" "), options.truncate) : words.join(" ");
    }
    return truncateHtml(this.#text, (data) => {
      const words = data.split(BETWEEN_WORDS);
      const output = escapeText(words.slice(0, room).join(" "));
      room -= words.length;
      return room < 0 ? { output: withMark(output, options.truncate), done: true } : { output, done: false };
    });
  }

  toString(): string {
    return this.#text;
  }
}
