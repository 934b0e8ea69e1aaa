import { SPACE, WORD } from "../python/strings";
import { markSafe, SafeString } from "../utils/safestring";
import { type Context, MISSING } from "./context";
import { TemplateSyntaxError } from "./exceptions";
import { asText } from "./print-value";
import type { Filter } from "./registry";
import { Variable } from "./variable";

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`;
const OPERAND = String.raw`_\((?:${QUOTED})\)|${QUOTED}|[${WORD}.]+|[-+.]?\p{Nd}[\p{Nd}.e]*`;
const SUBJECT = new RegExp(`^(?:${OPERAND})`, "su");
const NEXT_FILTER = new RegExp(`(?<![${SPACE}])[${SPACE}]*\\|[${SPACE}]*([${WORD}]+)(?::(${OPERAND}))?`, "gsu");

type Step = { name: string; filter: Filter; args: Variable[] };

function compileStep(name: string, argument: string | undefined, known: ReadonlyMap<string, Filter>): Step {
  const args = argument === undefined ? [] : [new Variable(argument)];
  const filter = known.get(name);
  if (!filter) throw new TemplateSyntaxError(`Invalid filter: '${name}'`);
  const provided = args.length + 1;
  if (provided < filter.fewest || provided > filter.most) {
    throw new TemplateSyntaxError(`${name} requires ${filter.fewest} arguments, ${provided} provided`);
  }
  return { name, filter, args };
}

/** A variable with its filters, such as `title|lower|truncatechars:20`. */
export class FilterExpression {
  readonly steps: Step[] = [];
  readonly #subject: Variable;

  constructor(
    readonly token: string,
    filters: ReadonlyMap<string, Filter>,
  ) {
    const subjectText = SUBJECT.exec(token)?.[0] ?? "";
    const subject = subjectText ? new Variable(subjectText) : null;
    let position = subjectText.length;
    for (;;) {
      NEXT_FILTER.lastIndex = position;
      const match = NEXT_FILTER.exec(token);
      if (!match) break;
      if (match.index > position) {
        const pieces = [token.slice(0, position), token.slice(position, match.index), token.slice(match.index)];
        throw new TemplateSyntaxError(`Could not parse some characters: ${pieces.join("|")}`);
      }
      if (!subject) throw new TemplateSyntaxError(`Could not find variable at start of ${token}.`);
      this.steps.push(compileStep(match[1] ?? "", match[2], filters));
      position += match[0].length;
    }
    if (!subject || position < token.length) {
      throw new TemplateSyntaxError(`Could not parse the remainder: '${token.slice(position)}' from '${token}'`);
    }
    this.#subject = subject;
  }

  /** Its value. A missing variable counts as `""`, or as `null` with `ignoreFailures`, before the filters run. */
  resolve(context: Context, ignoreFailures = false): unknown {
    let value = this.#subject.find(context);
    if (value === MISSING) {
      const invalid = context.engine?.stringIfInvalid ?? "";
      if (invalid && !ignoreFailures) return invalid.replace("%s", () => this.#subject.text);
      value = ignoreFailures ? null : "";
    }
    for (const { filter, args } of this.steps) {
      const given = args.map((argument) => argument.resolve(context));
      const result = filter.apply(value, given, context.autoescape) ?? null;
      value = filter.isSafe && value instanceof SafeString ? markSafe(asText(result)) : result;
    }
    return value;
  }
}
