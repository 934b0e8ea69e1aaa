import { NotInMini, ValueError } from "../python/errors";

/** One way to write a URL that a pattern may match: text with a `%(name)s` for each of `params`. */
export type Shape = { template: string; params: string[] };

/** The ways to write one item of a pattern. `hasGroup` says whether leaving it out would lose an argument. */
type Item = { shapes: Shape[]; hasGroup: boolean };

const EMPTY: Shape = { template: "", params: [] };

/** A character that each class matches. Anchors match none. */
const SAMPLES: Record<string, string> = { d: "0", D: "x", s: " ", S: "x", w: "x", W: "!", A: "", b: "", B: "", Z: "" };

const text = (template: string): Item => ({ shapes: [{ template, params: [] }], hasGroup: false });

/** Each optional group doubles the shapes, and a count multiplies their length. Django builds them until memory ends. */
const MOST_SHAPES = 4096;
const LONGEST_SHAPE = 100_000;

const longest = ({ shapes }: Item): number => Math.max(...shapes.map(({ template }) => template.length));

function checkSize(count: number, length: number): void {
  if (count > MOST_SHAPES)
    throw new NotInMini(`way to reverse a pattern that can be written in over ${MOST_SHAPES} forms`);
  if (length > LONGEST_SHAPE)
    throw new NotInMini(`way to reverse a pattern whose URLs have over ${LONGEST_SHAPE} characters`);
}

function chain(items: Item[]): Item {
  checkSize(
    items.reduce((count, { shapes }) => count * shapes.length, 1),
    items.reduce((length, item) => length + longest(item), 0),
  );
  const shapes = items.reduce(
    (starts, item) =>
      starts.flatMap((start) =>
        item.shapes.map((end) => ({
          template: start.template + end.template,
          params: [...start.params, ...end.params],
        })),
      ),
    [EMPTY],
  );
  return { shapes, hasGroup: items.some((item) => item.hasGroup) };
}

function repeat(item: Item, least: number): Item {
  checkSize(1, least);
  if (least > 0) return chain(Array(least).fill(item));
  return item.hasGroup ? { shapes: [EMPTY, ...item.shapes], hasGroup: false } : text("");
}

/** Reads a pattern for the shortest URLs that it could match. `reverse` then tests them against the pattern itself. */
class ShapeReader {
  private readonly tokens: string[];
  private unnamed = 0;
  hasAlternatives = false;

  constructor(pattern: string) {
    this.tokens = (pattern.match(/\\?./gsu) ?? []).filter((token) => this.sample(token) !== "");
  }

  private sample(token: string): string {
    return token.startsWith("\\") ? (SAMPLES[token.slice(1)] ?? token.slice(1)) : token;
  }

  private until(end: string): string {
    const index = this.tokens.indexOf(end);
    return this.tokens
      .splice(0, index < 0 ? this.tokens.length : index + 1)
      .slice(0, -1)
      .join("");
  }

  private skipGroup(): void {
    for (let depth = 1; depth > 0 && this.tokens.length > 0; ) {
      const token = this.tokens.shift();
      depth += token === "(" ? 1 : token === ")" ? -1 : 0;
    }
  }

  sequence(): Item {
    const items: Item[] = [];
    for (let token = this.tokens.shift(); token !== undefined && token !== ")"; token = this.tokens.shift()) {
      if (token === "$" || token === "|") {
        this.hasAlternatives ||= token === "|";
        this.tokens.length = 0;
      } else if (["*", "?", "+", "{"].includes(token)) {
        items.push(repeat(items.pop() ?? text(""), this.leastCount(token)));
      } else if (token !== "^") {
        const item = token === "(" ? this.group() : text(this.sample(token === "[" ? this.firstOfSet() : token));
        if (item) items.push(item);
      }
    }
    return chain(items);
  }

  private leastCount(quantifier: string): number {
    const least = quantifier === "{" ? (this.until("}").split(",")[0] as string) : quantifier === "+" ? "1" : "0";
    if (!/^\d+$/.test(least)) throw new ValueError(`invalid literal for int() with base 10: '${least}'`);
    if (this.tokens[0] === "?") this.tokens.shift();
    return Number(least);
  }

  private firstOfSet(): string {
    const first = this.tokens.shift() ?? "";
    this.until("]");
    return first;
  }

  private capture(name: string): Item {
    this.skipGroup();
    return { shapes: [{ template: `%(${name})s`, params: [name] }], hasGroup: true };
  }

  private group(): Item | null {
    if (this.tokens[0] !== "?") return this.capture(`_${this.unnamed++}`);
    const [, kind = ""] = this.tokens.splice(0, 2);
    if (kind === ":") return this.sequence();
    if (kind === "P") {
      if (this.tokens.shift() === "<") return this.capture(this.until(">"));
      return { ...text(`%(${this.until(")")})s`), hasGroup: true };
    }
    if (!"!=<".includes(kind)) throw new ValueError(`Non-reversible reg-exp portion: '(?${kind}'`);
    this.skipGroup();
    return null;
  }
}

/** The shapes of the URLs that a Python regular expression matches. One with a `|` outside its groups has none. */
export function shapesOf(pattern: string): Shape[] {
  const reader = new ShapeReader(pattern);
  const { shapes } = reader.sequence();
  return reader.hasAlternatives ? [EMPTY] : shapes;
}
