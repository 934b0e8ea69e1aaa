import { catching, NotInMini, ValueError } from "../python/errors";
import { exactInt, float } from "../python/numbers";
import { repr } from "../python/repr";
import { asFloat } from "../python/types";
import { markSafe } from "../utils/safestring";
import { Context, type ContextData, MISSING } from "./context";
import { TemplateSyntaxError, VariableDoesNotExist } from "./exceptions";
import { callIfCallable, lookUp } from "./lookup";

function literalOf(text: string): unknown {
  const quote = text.charAt(0);
  if ((quote === '"' || quote === "'") && text.endsWith(quote)) {
    return markSafe(text.slice(1, -1).replaceAll(`\\${quote}`, quote).replaceAll("\\\\", "\\"));
  }
  if (text.startsWith("_(") && text.endsWith(")")) throw new NotInMini('translation, which _("…") asks for');
  if (!/^[-+.]*\p{Nd}/u.test(text)) return MISSING;
  return catching([ValueError], () => (/[.e]/i.test(text) ? asFloat(float(text)) : exactInt(text)), MISSING);
}

/** A literal or a dotted name in a template, such as `"text"`, `3` or `book.author.name`. */
export class Variable {
  readonly #literal: unknown;
  readonly #path: string[];

  constructor(readonly text: string) {
    // `1.` reads as a number, yet is looked up as a name.
    this.#literal = text.endsWith(".") ? MISSING : literalOf(text);
    this.#path = this.#literal === MISSING ? text.split(".") : [];
    if (this.#path.some((name) => name.startsWith("_"))) {
      throw new TemplateSyntaxError(`Variables and attributes may not begin with underscores: '${text}'`);
    }
  }

  /** Its value. Throws `VariableDoesNotExist` when a part of the name is not found. */
  resolve(context: Context | ContextData): unknown {
    return this.#walk(context instanceof Context ? context : new Context(context), (name, holder) => {
      throw new VariableDoesNotExist(`Failed lookup for key [${name}] in ${repr(holder)}`);
    });
  }

  /** Its value, or `MISSING`. Absent variables are common, so this builds no exception. */
  find(context: Context): unknown {
    return this.#walk(context, () => MISSING);
  }

  #walk(context: Context, onMissing: (name: string, holder: unknown) => unknown): unknown {
    if (this.#literal !== MISSING) return this.#literal;
    const invalid = context.engine?.stringIfInvalid ?? "";
    let current: unknown = context;
    try {
      for (const name of this.#path) {
        const found = current instanceof Context ? current.get(name, MISSING) : lookUp(current, name);
        if (found === MISSING) return onMissing(name, current);
        current = callIfCallable(found, current, invalid);
      }
    } catch (error) {
      if (error instanceof Error && "silentVariableFailure" in error && error.silentVariableFailure) return invalid;
      throw error;
    }
    return current ?? null;
  }
}
