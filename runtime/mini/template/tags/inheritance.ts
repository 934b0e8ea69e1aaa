import { splitWords } from "../../python/strings";
import { py, repr, truthy } from "../../python/values";
import { markSafe } from "../../utils/safestring";
import type { Context } from "../context";
import { TemplateSyntaxError } from "../exceptions";
import { NodeList } from "../nodes";
import type { TagCompiler } from "../registry";
import { templateName, templateNotFound } from "../template-files";
import { asCompiled } from "./include";
import { resolveRelativeName } from "./relative-name";

/** One rendering of a template with its ancestors. */
class Lineage {
  /** For each block's name, the versions not now being rendered: the child's first, the base template's last. */
  readonly versions = new Map<string, NodeList[]>();

  /** `files` are the templates met so far, which no `extends` may choose again. */
  constructor(readonly files: (string | null)[]) {}

  add(blocks: ReadonlyMap<string, NodeList>): void {
    for (const [name, body] of blocks) this.versions.set(name, [...(this.versions.get(name) ?? []), body]);
  }
}

function lineageOf(context: Context): Lineage | undefined {
  return context.renderContext.get(Lineage) as Lineage | undefined;
}

/** The `block` variable inside a block. */
class BlockNode {
  readonly #renderParent: () => unknown;

  constructor(
    readonly name: string,
    renderParent: () => unknown,
  ) {
    this.#renderParent = renderParent;
  }

  super(): unknown {
    return this.#renderParent();
  }

  [py.typeName](): string {
    return "BlockNode";
  }
}

function renderBlock(name: string, own: NodeList, context: Context): string {
  const lineage = lineageOf(context);
  const versions = lineage?.versions.get(name) ?? [];
  const block = new BlockNode(name, () => {
    if (lineage) return versions.length > 0 ? markSafe(renderBlock(name, own, context)) : "";
    throw new TemplateSyntaxError(
      "'BlockNode' object has no attribute 'context'. Did you use {{ block.super }} in a base template?",
    );
  });
  const chosen = versions.shift();
  try {
    return context.within({ block }, () => (chosen ?? own).renderText(context));
  } finally {
    if (chosen) versions.unshift(chosen);
  }
}

export const block: TagCompiler = (parser, token) => {
  const [, name, ...extra] = splitWords(token.contents);
  if (name === undefined || extra.length > 0) throw new TemplateSyntaxError("'block' tag takes only one argument");
  if (parser.blockNames.includes(name))
    throw new TemplateSyntaxError(`'block' tag with name '${name}' appears more than once`);
  // Claims the name before the body is read, since a block inside it may not have the same.
  parser.blockNames.push(name);
  const body = parser.parse(["endblock"]);
  parser.blocks.set(name, body);
  const closing = parser.nextToken();
  const accepted = ["endblock", `endblock ${name}`];
  if (!accepted.includes(closing.contents)) throw parser.invalidTag(closing, "endblock", accepted);
  return { render: (context) => renderBlock(name, body, context) };
};

/** For a project's own tag. Django looks for blocks only in the lists that the tag's node names as its children. */
export function hidingUnlistedBlocks(compile: TagCompiler): TagCompiler {
  return (parser, token) => {
    const blocksBefore = parser.blockNames.length;
    const node = compile(parser, token);
    for (const name of parser.blockNames.slice(blocksBefore)) {
      const properties: readonly string[] = node.childNodelists ??
        Reflect.get(node.constructor, "childNodelists") ?? ["nodelist"];
      const children: unknown[] = properties.map((property) => Reflect.get(node, property));
      if (!children.some((child) => child instanceof NodeList && child.blockNames.includes(name))) {
        parser.blocks.delete(name);
      }
    }
    return node;
  };
}

export const extendsTag: TagCompiler = (parser, token) => {
  const [, written, ...extra] = token.splitContents();
  if (written === undefined || extra.length > 0) throw new TemplateSyntaxError("'extends' takes one argument");
  const { origin, blocks } = parser;
  const wanted = parser.compileFilter(resolveRelativeName(written, origin, false));
  // Of the rest, only the blocks are ever rendered.
  parser.parse();
  if (parser.inherits) throw new TemplateSyntaxError("'extends' cannot appear more than once in the same template");
  parser.inherits = true;

  return {
    render(context) {
      const value = wanted.resolve(context);
      if (!truthy(value)) {
        const isLiteral = wanted.steps.length === 0 && /^["']/.test(wanted.token);
        const hint = isLiteral ? "" : ` Got this from the '${wanted.token}' variable.`;
        throw new TemplateSyntaxError(`Invalid template name in 'extends' tag: ${repr(value)}.${hint}`);
      }
      const engine = context.engine ?? parser.engine;
      const lineage = lineageOf(context) ?? new Lineage([origin.file]);
      context.renderContext.set(Lineage, lineage);
      const parent = asCompiled(value) ?? engine.findTemplate(templateName(value), lineage.files);
      if (!parent) {
        const error = templateNotFound([templateName(value)], engine.folders);
        if (error.tried.some((file) => lineage.files.includes(file))) {
          error.advice = `\`${error.message}\` extends itself, directly or through other templates.`;
        }
        throw error;
      }
      lineage.files.push(parent.origin.file);
      lineage.add(blocks);
      if (!parent.inherits) lineage.add(parent.blocks);
      return parent.renderAsParent(context);
    },
  };
};
