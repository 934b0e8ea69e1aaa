import { LIMITS } from "../../protocol/limits";
import type { TemplateStep } from "../../protocol/trace";
import { AttributeError, RecursionError } from "../python/errors";
import { peek } from "../python/peek";
import { py } from "../python/protocols";
import { typeName } from "../python/types";
import { recordAround } from "../trace";
import { SafeString } from "../utils/safestring";
import { Context } from "./context";
import type { Engine } from "./engine";
import type { NodeList } from "./nodes";
import type { TemplateSource } from "./origin";
import { Parser } from "./parser";

/** Python's own limit on recursion gives out at about this depth of templates. */
const DEEPEST_NESTING = 200;
let nesting = 0;

type Passed = Iterable<[string, unknown]>;

export class CompiledTemplate {
  readonly nodelist: NodeList;
  readonly blocks: ReadonlyMap<string, NodeList>;
  readonly inherits: boolean;

  constructor(
    readonly origin: TemplateSource,
    readonly engine: Engine,
  ) {
    const parser = new Parser(origin, engine);
    this.nodelist = parser.parse();
    this.blocks = parser.blocks;
    this.inherits = parser.inherits;
  }

  /** The template's output. It takes a `Context`, as in `template.render(new Context({ name: "Ada" }))`. */
  render(context: Context): SafeString {
    if (!(context instanceof Context)) {
      throw Object.assign(new AttributeError(`'${typeName(context)}' object has no attribute 'render_context'`), {
        advice: "A `Template` made from a string renders a `Context`: write `template.render(new Context({ … }))`.",
      });
    }
    if (context.engine) return new SafeString(this.renderInside(context, []));
    return this.#traced(context.passed(), () => {
      context.bind(this.engine);
      try {
        return new SafeString(this.#renderAfresh(context));
      } finally {
        context.bind(null);
      }
    });
  }

  /** Renders as a part of another template. Its cycles and blocks are its own. */
  renderInside(context: Context, passed: Passed): string {
    return this.#traced(passed, () => this.#renderAfresh(context));
  }

  /** Renders for a template that extends it, whose blocks stay in force. */
  renderAsParent(context: Context): string {
    return this.#traced([], () => this.nodelist.renderText(context));
  }

  #renderAfresh(context: Context): string {
    const outer = context.renderContext;
    context.renderContext = new Map();
    try {
      return this.nodelist.renderText(context);
    } finally {
      context.renderContext = outer;
    }
  }

  #traced<Result>(passed: Passed, work: () => Result): Result {
    const { templateName, file } = this.origin;
    const name = templateName ?? "<string>";
    if (nesting >= DEEPEST_NESTING) {
      throw Object.assign(new RecursionError("maximum recursion depth exceeded"), {
        advice: `\`${name}\` includes or extends itself without end, directly or through other templates.`,
      });
    }
    const describe = (): TemplateStep => ({
      kind: "template",
      name,
      ...(file === null ? {} : { source: { file, line: 1 } }),
      context: Array.from(passed, ([key, value]) => [key, peek(value, LIMITS.traceValueLength)]),
      steps: [],
    });
    nesting++;
    try {
      return recordAround(describe, work);
    } finally {
      nesting--;
    }
  }

  [py.repr](): string {
    return `<Template template_string="${this.origin.text.slice(0, 20).replaceAll("\n", "")}...">`;
  }
}
