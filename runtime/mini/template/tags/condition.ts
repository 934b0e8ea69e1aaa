import { NotInMini } from "../../python/errors";
import { checkDepth } from "../../python/recursion";
import { compare, contains, equals, isNone, truthy } from "../../python/values";
import type { Context } from "../context";
import { TemplateSyntaxError } from "../exceptions";
import type { Parser } from "../parser";

export type Condition = (context: Context) => unknown;

type Infix = { strength: number; join(left: Condition, right: Condition): Condition };

function onValues(strength: number, test: (left: unknown, right: unknown) => boolean): Infix {
  return { strength, join: (left, right) => (context) => test(left(context), right(context)) };
}

const identical = (left: unknown, right: unknown): boolean => Object.is(left, right) || (isNone(left) && isNone(right));

const NOT_STRENGTH = 3;
const INFIX = new Map<string, Infix>([
  ["or", { strength: 1, join: (left, right) => (context) => truthy(left(context)) || truthy(right(context)) }],
  ["and", { strength: 2, join: (left, right) => (context) => truthy(left(context)) && truthy(right(context)) }],
  ["in", onValues(4, (item, container) => contains(container, item))],
  ["not in", onValues(4, (item, container) => !contains(container, item))],
  ["is", onValues(5, identical)],
  ["is not", onValues(5, (left, right) => !identical(left, right))],
  ["==", onValues(5, equals)],
  ["!=", onValues(5, (left, right) => !equals(left, right))],
  ["<", onValues(5, (left, right) => compare(left, right) < 0)],
  ["<=", onValues(5, (left, right) => compare(left, right) <= 0)],
  [">", onValues(5, (left, right) => compare(left, right) > 0)],
  [">=", onValues(5, (left, right) => compare(left, right) >= 0)],
]);

/** An operator whose operands cannot be compared, or raise, is false. */
function falseOnError(condition: Condition): Condition {
  return (context) => {
    try {
      return condition(context);
    } catch (error) {
      // What mini lacks must not pass for "false", and nor must the engine's own signals, which are not Errors.
      if (error instanceof NotInMini || !(error instanceof Error)) throw error;
      return false;
    }
  };
}

type Term = { text: string; operand?: Condition };

function readTerms(words: string[], parser: Parser): Term[] {
  const terms: Term[] = [];
  for (let index = 0; index < words.length; index++) {
    const pair = words.slice(index, index + 2).join(" ");
    const text = pair === "is not" || pair === "not in" ? pair : (words[index] ?? "");
    if (text !== words[index]) index++;
    const expression = INFIX.has(text) || text === "not" ? null : parser.compileFilter(text);
    terms.push(expression ? { text, operand: (context) => expression.resolve(context, true) } : { text });
  }
  return terms;
}

/** Compiles the words of an `if` or `elif` by precedence climbing. */
export function compileCondition(words: string[], parser: Parser): Condition {
  const terms = readTerms(words, parser);
  let position = 0;

  function operand(depth: number): Condition {
    const term = terms[position++];
    if (!term) throw new TemplateSyntaxError("Unexpected end of expression in if tag.");
    if (term.operand) return term.operand;
    if (term.text !== "not") throw new TemplateSyntaxError(`Not expecting '${term.text}' in this position in if tag.`);
    const negated = expression(NOT_STRENGTH, depth + 1);
    return falseOnError((context) => !truthy(negated(context)));
  }

  function expression(floor: number, depth: number): Condition {
    checkDepth(depth);
    let left = operand(depth);
    for (;;) {
      const text = terms[position]?.text ?? "";
      if (text === "not" && floor < NOT_STRENGTH) {
        throw new TemplateSyntaxError("Not expecting 'not' as infix operator in if tag.");
      }
      const operator = INFIX.get(text);
      if (!operator || operator.strength <= floor) return left;
      position++;
      left = falseOnError(operator.join(left, expression(operator.strength, depth + 1)));
    }
  }

  const condition = expression(0, 0);
  const unused = terms[position];
  if (unused) throw new TemplateSyntaxError(`Unused '${unused.text}' at end of if expression.`);
  return condition;
}
