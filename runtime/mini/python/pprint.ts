import { compare } from "./compare";
import { catching } from "./errors";
import { protocolsOf, py } from "./protocols";
import { repr, reprContainer } from "./repr";
import { countCodePoints, SPACE } from "./strings";
import { dictEntries, isDict, isTuple, typeName } from "./types";

const WIDTH = 80;
// biome-ignore lint/suspicious/noControlCharactersInRegex: Python ends a line at each of these.
const AFTER_LINE_BREAK = /(?<=[\n\v\f\x1c-\x1e\x85\u2028\u2029]|\r(?!\n))/;
const WORD_WITH_SPACE = new RegExp(`[^${SPACE}]+[${SPACE}]*|[${SPACE}]+`, "g");

function withSortedKeys(value: unknown): unknown {
  if (!isDict(value)) return value;
  const order = (left: unknown, right: unknown): number =>
    catching([TypeError], () => compare(left, right), compare(typeName(left), typeName(right)));
  return new Map(dictEntries(value).sort(([left], [right]) => order(left, right)));
}

function onOneLine(value: unknown): string {
  return protocolsOf(value)[py.repr]?.() ?? reprContainer(withSortedKeys(value), onOneLine) ?? repr(value);
}

/** Long text becomes several literals, broken at line ends and then between words. */
function splitText(text: string, room: number, roomAtEnd: number): string[] {
  const pieces: string[] = [];
  const lines = text.split(AFTER_LINE_BREAK);
  for (const [lineIndex, line] of lines.entries()) {
    const words = line.match(WORD_WITH_SPACE) ?? [];
    let current = "";
    for (const [index, word] of words.entries()) {
      const limit = lineIndex === lines.length - 1 && index === words.length - 1 ? roomAtEnd : room;
      if (current && countCodePoints(repr(current + word)) > limit) {
        pieces.push(current);
        current = "";
      }
      current += word;
    }
    pieces.push(current);
  }
  return pieces.map(repr);
}

/** `indent` columns are used up before the value, and `closers` are needed after it. */
function layOut(value: unknown, indent: number, closers: number): string {
  const flat = onOneLine(value);
  if (countCodePoints(flat) <= WIDTH - indent - closers || py.repr in protocolsOf(value)) return flat;
  if (typeof value === "string" || value instanceof String) {
    const margin = indent === 0 ? 1 : 0;
    const pieces = splitText(String(value), WIDTH - indent - margin, WIDTH - indent - closers - 2 * margin);
    if (pieces.length === 1) return flat;
    const joined = pieces.join(`\n${" ".repeat(indent + margin)}`);
    return margin ? `(${joined})` : joined;
  }
  const separator = `,\n${" ".repeat(indent + 1)}`;
  if (Array.isArray(value)) {
    const [open, close] = isTuple(value) ? ["(", value.length === 1 ? ",)" : ")"] : ["[", "]"];
    const members = value.map((member, at) =>
      layOut(member, indent + 1, at === value.length - 1 ? closers + close.length : 1),
    );
    return open + members.join(separator) + close;
  }
  const sorted = withSortedKeys(value);
  if (!(sorted instanceof Map)) return flat;
  const pairs = [...sorted].map(([key, member], at) => {
    const label = `${onOneLine(key)}: `;
    return label + layOut(member, indent + 1 + countCodePoints(label), at === sorted.size - 1 ? closers + 1 : 1);
  });
  return `{${pairs.join(separator)}}`;
}

/** Python's `pprint.pformat(value)`. */
export function pformat(value: unknown): string {
  return layOut(value, 0, 0);
}
