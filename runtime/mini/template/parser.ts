import { UnicodeDecodeError } from "../python/errors";
import { checkDepth } from "../python/recursion";
import { repr } from "../python/repr";
import { splitWords } from "../python/strings";
import { getTextList } from "../utils/text/words";
import type { Engine } from "./engine";
import { TemplateSyntaxError } from "./exceptions";
import { FilterExpression } from "./filter-expression";
import { type Token, tokenize } from "./lexer";
import { type Node, NodeList } from "./nodes";
import { locate, type TemplateSource } from "./origin";
import { printValue } from "./print-value";
import type { Filter, Registry, TagCompiler } from "./registry";

/** Turns a template's text into nodes. A tag's compile function receives it, to read on up to its end tag. */
export class Parser {
  /** The name of every `{% block %}` met so far, at any depth. */
  readonly blockNames: string[] = [];
  /** Those of them that take part in inheritance. */
  readonly blocks = new Map<string, NodeList>();
  /** Whether the template has an `{% extends %}`. */
  inherits = false;
  readonly #tokens: Token[];
  readonly #openTags: Token[] = [];
  readonly #tags = new Map<string, TagCompiler>();
  readonly #filters = new Map<string, Filter>();
  #position = 0;

  constructor(
    readonly origin: TemplateSource,
    readonly engine: Engine,
  ) {
    this.#tokens = tokenize(origin.text);
    for (const library of engine.builtins) this.addLibrary(library);
  }

  /** Compiles up to one of the named tags, which is left to be read with `nextToken`; with none, to the end. */
  parse(until: readonly string[] = []): NodeList {
    const parts: (string | { node: Node; token: Token })[] = [];
    const blocksBefore = this.blockNames.length;
    const finish = (): NodeList => new NodeList(parts, this.origin, this.blockNames.slice(blocksBefore));
    let onlyText = true;
    for (let token = this.#tokens[this.#position]; token; token = this.#tokens[this.#position]) {
      const command = token.kind === "tag" ? splitWords(token.contents)[0] : undefined;
      if (command !== undefined && until.includes(command)) return finish();
      this.#position++;
      if (token.kind === "text") parts.push(token.contents);
      if (token.kind === "text" || token.kind === "comment") continue;
      try {
        const node = token.kind === "tag" ? this.#compileTag(token, command, until) : this.#compileVariable(token);
        if (command === "extends" && !onlyText) {
          const where = this.origin.templateName ? repr(this.origin.templateName) : "the template";
          throw new TemplateSyntaxError(`{% ${token.contents} %} must be the first tag in ${where}.`);
        }
        parts.push({ node, token });
        onlyText = false;
      } catch (error) {
        throw locate(error, this.origin, token);
      }
    }
    if (until.length > 0) throw this.#unclosed(until);
    return finish();
  }

  /** Compiles up to `endTag` and reads past it. */
  parseBody(endTag: string): NodeList {
    const body = this.parse([endTag]);
    this.deleteFirstToken();
    return body;
  }

  /** Reads past `endTag` without compiling anything. */
  skipPast(endTag: string): void {
    while (this.#position < this.#tokens.length) {
      const { kind, contents } = this.nextToken();
      if (kind === "tag" && contents === endTag) return;
    }
    throw this.#unclosed([endTag]);
  }

  /** Reads the next token. */
  nextToken(): Token {
    const token = this.#tokens[this.#position++];
    if (!token) throw new TemplateSyntaxError("The template has no more tokens.");
    return token;
  }

  /** Skips the next token, which is usually the end tag that `parse` stopped at. */
  deleteFirstToken(): void {
    this.#position++;
  }

  /** Compiles text such as `user.name|upper`. Call `resolve(context)` on the result. */
  compileFilter(text: string): FilterExpression {
    return new FilterExpression(text, this.#filters);
  }

  addLibrary({ tags, filters }: Registry): void {
    for (const [name, tag] of tags) this.#tags.set(name, tag);
    for (const [name, filter] of filters) this.#filters.set(name, filter);
  }

  invalidTag(token: Token, command: string, expected: readonly string[]): unknown {
    const wanted = expected.length > 0 ? `, expected ${getTextList(expected.map((name) => `'${name}'`))}` : "";
    const message = `Invalid block tag on line ${token.lineno}: '${command}'${wanted}. Did you forget to register or load this tag?`;
    return locate(new TemplateSyntaxError(message), this.origin, token);
  }

  #compileTag(token: Token, command: string | undefined, expected: readonly string[]): Node {
    if (command === undefined) throw new TemplateSyntaxError(`Empty block tag on line ${token.lineno}`);
    const compile = this.#tags.get(command);
    if (!compile) throw this.invalidTag(token, command, expected);
    checkDepth(this.#openTags.length);
    this.#openTags.push(token);
    const node = compile(this, token);
    this.#openTags.pop();
    return node;
  }

  #compileVariable(token: Token): Node {
    if (!token.contents) throw new TemplateSyntaxError(`Empty variable tag on line ${token.lineno}`);
    const expression = this.compileFilter(token.contents);
    return {
      render(context) {
        let value: unknown;
        try {
          value = expression.resolve(context);
        } catch (error) {
          if (error instanceof UnicodeDecodeError) return "";
          throw error;
        }
        return printValue(value, context);
      },
    };
  }

  #unclosed(expected: readonly string[]): TemplateSyntaxError {
    const { lineno, contents } = this.#openTags.at(-1) ?? { lineno: 1, contents: "" };
    return new TemplateSyntaxError(
      `Unclosed tag on line ${lineno}: '${splitWords(contents)[0]}'. Looking for one of: ${expected.join(", ")}.`,
    );
  }
}
