export type Repeat = { kind: "repeat"; body: Node; min: number; max: number; lazy: boolean };
export type Look = { kind: "look"; body: Node; behind: boolean; negated: boolean };

/** A parsed regular expression. The `source` of a leaf is JavaScript's. */
export type Node =
  | { kind: "character" | "anchor"; source: string }
  | { kind: "sequence" | "choice"; parts: Node[] }
  | { kind: "group" | "reference"; index: number; body: Node }
  | Repeat
  | Look;

/** `names` has an entry for each group, in order. `flags` are Python's letters. */
export type Parsed = { root: Node; names: (string | null)[]; flags: string };

type Width = [least: number, most: number];

const widths = new WeakMap<Node, Width>();

/** How many characters the node can use up. The `body` of a reference is that of the group which it names. */
export function widthOf(node: Node): Width {
  const width = widths.get(node) ?? measure(node);
  widths.set(node, width);
  return width;
}

function measure(node: Node): Width {
  switch (node.kind) {
    case "character":
      return [1, 1];
    case "anchor":
    case "look":
      return [0, 0];
    case "sequence":
      return node.parts.map(widthOf).reduce((sum, part) => [sum[0] + part[0], sum[1] + part[1]], [0, 0]);
    case "choice":
      return node.parts.map(widthOf).reduce((all, part) => [Math.min(all[0], part[0]), Math.max(all[1], part[1])]);
    case "repeat": {
      const [least, most] = widthOf(node.body);
      return [least * node.min, most && node.max && most * node.max];
    }
    default:
      return widthOf(node.body);
  }
}

/** Whether `test` holds for the node or for anything written inside it. */
export function contains(node: Node, test: (inner: Node) => boolean): boolean {
  if (test(node)) return true;
  if ("parts" in node) return node.parts.some((part) => contains(part, test));
  return "body" in node && node.kind !== "reference" && contains(node.body, test);
}
