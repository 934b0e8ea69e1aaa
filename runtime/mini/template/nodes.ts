import { NotImplementedError } from "../python/errors";
import { isText, typeName } from "../python/types";
import { SafeString } from "../utils/safestring";
import type { Context } from "./context";
import type { Token } from "./lexer";
import { locate, type TemplateSource } from "./origin";

/** What a tag compiles to. For a tag of your own, extend it and write `render`. */
export class Node {
  /** The properties that hold its `NodeList`s, by default `["nodelist"]`. Inheritance finds blocks only in these. */
  declare childNodelists?: readonly string[];

  /** The tag's output, which is not escaped. */
  render(_context: Context): unknown {
    throw new NotImplementedError(`${this.constructor.name} must define render(context).`);
  }
}

export const NOTHING: Node = { render: () => "" };

type Placed = { node: Node; token: Token };

/** The compiled contents of a template, or of a tag that has an end tag. */
export class NodeList {
  readonly #parts: (string | Placed)[];
  readonly #source: TemplateSource;

  constructor(
    parts: (string | Placed)[],
    source: TemplateSource,
    /** The blocks inside it, at any depth. */
    readonly blockNames: readonly string[] = [],
  ) {
    this.#parts = parts;
    this.#source = source;
  }

  /** The output of all its nodes. */
  render(context: Context): SafeString {
    return new SafeString(this.renderText(context));
  }

  /** Like `render`, as a plain string. */
  renderText(context: Context): string {
    let output = "";
    for (const part of this.#parts) {
      if (typeof part === "string") {
        output += part;
        continue;
      }
      try {
        const piece = part.node.render(context);
        if (!isText(piece)) {
          const index = this.#parts.indexOf(part);
          throw new TypeError(`sequence item ${index}: expected str instance, ${typeName(piece)} found`);
        }
        output += piece;
      } catch (error) {
        throw locate(error, this.#source, part.token);
      }
    }
    return output;
  }
}
