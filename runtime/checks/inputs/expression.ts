import jsep from "jsep";
import { AuthoringError } from "../authoring-error";
import { FUNCTIONS, toList, toText } from "./functions";

/** The values that expressions can name. */
export type Scope = Map<string, unknown>;

type Operator = (left: unknown, right: unknown) => unknown;

const numeric =
  (operate: (left: number, right: number) => unknown): Operator =>
  (left, right) =>
    operate(Number(left), Number(right));

const OPERATORS: Record<string, Operator> = {
  "+": (left, right) =>
    typeof left === "number" && typeof right === "number" ? left + right : toText(left) + toText(right),
  "-": numeric((left, right) => left - right),
  "*": numeric((left, right) => left * right),
  "/": numeric((left, right) => left / right),
  "%": numeric((left, right) => left % right),
  "<": numeric((left, right) => left < right),
  "<=": numeric((left, right) => left <= right),
  ">": numeric((left, right) => left > right),
  ">=": numeric((left, right) => left >= right),
  "==": (left, right) => toText(left) === toText(right),
  "!=": (left, right) => toText(left) !== toText(right),
};

export function evaluate(source: string, scope: Scope): unknown {
  try {
    const value = valueOfNode(jsep(source), scope);
    if (value === undefined) throw new AuthoringError("It has no value.");
    return value;
  } catch (error) {
    throw new AuthoringError(`In \`\${${source}}\`: ${(error as Error).message}`);
  }
}

function valueOfNode(expression: jsep.Expression, scope: Scope): unknown {
  const node = expression as jsep.CoreExpression;
  const of = (inner: jsep.Expression): unknown => valueOfNode(inner, scope);
  switch (node.type) {
    case "Literal":
      return node.value;
    case "Identifier":
      if (!scope.has(node.name)) throw new AuthoringError(`Nothing given or captured is named \`${node.name}\`.`);
      return scope.get(node.name);
    case "ArrayExpression":
      return node.elements.map((element) => element && of(element));
    case "MemberExpression": {
      const owner = Object(of(node.object));
      const key = toText(node.computed ? of(node.property) : node.property.name);
      return Object.hasOwn(owner, key) ? owner[key] : undefined;
    }
    case "ConditionalExpression":
      return of(of(node.test) ? node.consequent : node.alternate);
    case "UnaryExpression":
      if (node.operator === "!") return !of(node.argument);
      if (node.operator === "-") return -Number(of(node.argument));
      throw new AuthoringError(`There is no operator \`${node.operator}\`.`);
    case "BinaryExpression": {
      if (node.operator === "&&") return of(node.left) && of(node.right);
      if (node.operator === "||") return of(node.left) || of(node.right);
      const operate = OPERATORS[node.operator];
      if (!operate) throw new AuthoringError(`There is no operator \`${node.operator}\`.`);
      return operate(of(node.left), of(node.right));
    }
    case "CallExpression":
      return call(node, scope);
    default:
      throw new AuthoringError("Write exactly one expression.");
  }
}

function call({ callee, arguments: operands }: jsep.CallExpression, scope: Scope): unknown {
  if (callee.type !== "Identifier") throw new AuthoringError("There are no methods. Write `upper(name)`.");
  const name = String(callee.name);
  const [list, body] = operands;
  if ((name === "map" || name === "filter") && list && body) {
    const apply = (item: unknown, index: number): unknown =>
      valueOfNode(body, new Map(scope).set("item", item).set("index", index));
    const items = toList(valueOfNode(list, scope));
    return name === "map" ? items.map(apply) : items.filter(apply);
  }
  const run = FUNCTIONS.get(name);
  if (!run) throw new AuthoringError(`There is no function \`${name}\`.`);
  if (operands.length === 0) throw new AuthoringError(`\`${name}\` needs a value.`);
  return run(...operands.map((operand) => valueOfNode(operand, scope)));
}
