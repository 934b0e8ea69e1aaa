import type { AnyNode, CallExpression, Function as FunctionNode, Identifier, Program } from "acorn";
import { ancestor } from "acorn-walk";

/** A function that hands its first argument on to a function that an enclosing one was given: a decorator's wrapper. */
export type Wrapper = { decorator: string; callees: Identifier[] };

type Forwarding = { callee: Identifier; rank: number; decorator: string };

const isFunction = (node: AnyNode): node is AnyNode & FunctionNode =>
  /Function(Declaration|Expression)$/.test(node.type);

/** The name under which a function is written: its own, its variable's, or its method's. */
function writtenName(path: AnyNode[], fn: FunctionNode): string {
  if (fn.id) return fn.id.name;
  for (const node of path.slice(0, path.indexOf(fn as AnyNode)).reverse()) {
    const key = node.type === "VariableDeclarator" ? node.id : "key" in node ? node.key : null;
    if (key?.type === "Identifier") return key.name;
  }
  return "<lambda>";
}

/** Where `name` stands among the parameters of `fn` and then its variables that hold the result of a call. */
function positionOf(name: string, fn: FunctionNode): number {
  const variables = (fn.body.type === "BlockStatement" ? fn.body.body : [])
    .flatMap((statement) => (statement.type === "VariableDeclaration" ? statement.declarations : []))
    .filter(({ init }) => init?.type === "CallExpression" && !init.arguments.some(isInlineFunction));
  return [...fn.params, ...variables.map(({ id }) => id)].findIndex(
    (id) => id.type === "Identifier" && id.name === name,
  );
}

const isInlineFunction = (node: AnyNode): boolean => isFunction(node);

function firstParameter(fn: FunctionNode): string | undefined {
  const [first] = fn.params;
  const id = first?.type === "RestElement" ? first.argument : first;
  return id?.type === "Identifier" ? id.name : undefined;
}

/** A result that is tested, or built into something, comes from a helper and not from the view inside. */
function isUsedAsResponse(call: CallExpression, path: AnyNode[]): boolean {
  const parent = path.findLast((node) => node !== call && node.type !== "AwaitExpression");
  if (!parent || ("test" in parent && parent.test && parent.test.end >= call.end)) return false;
  if (parent.type === "LogicalExpression") return parent.right.start <= call.start;
  return !/^(New|Unary|Binary|Array)Expression$|^(TemplateLiteral|Property)$/.test(parent.type);
}

function forwardingOf(call: CallExpression, path: AnyNode[]): [FunctionNode, Forwarding] | null {
  const { callee: target } = call;
  const viaCall =
    target.type === "MemberExpression" &&
    target.property.type === "Identifier" &&
    /^(call|apply)$/.test(target.property.name);
  const callee = viaCall ? target.object : target;
  const passed = call.arguments.slice(viaCall ? 1 : 0);
  const first = passed[0]?.type === "SpreadElement" ? passed[0].argument : passed[0];
  if (callee.type !== "Identifier" || first?.type !== "Identifier" || !isUsedAsResponse(call, path)) return null;

  const functions = path.filter(isFunction);
  const wrapperDepth = functions.findLastIndex((fn) => firstParameter(fn) === first.name);
  const makerDepth = functions.findLastIndex((fn) => positionOf(callee.name, fn) >= 0);
  const [outermost, maker, wrapper] = [functions[0], functions[makerDepth], functions[wrapperDepth]];
  if (!outermost || !maker || !wrapper || makerDepth >= wrapperDepth) return null;

  // A wrapper may also call a test that it was given. The view is the one that gets the captures, or else the nearest.
  const getsCaptures = passed.length > 1 || passed[0]?.type === "SpreadElement";
  const rank = (getsCaptures ? 10_000 : 0) + makerDepth * 100 - positionOf(callee.name, maker);
  return [wrapper, { callee, rank, decorator: writtenName(path, outermost) }];
}

export function findWrappers(tree: Program): Map<FunctionNode, Wrapper> {
  const forwardings = new Map<FunctionNode, Forwarding[]>();
  ancestor(tree, {
    CallExpression(call, _, path) {
      const found = forwardingOf(call, path as AnyNode[]);
      if (found) forwardings.set(found[0], [...(forwardings.get(found[0]) ?? []), found[1]]);
    },
  });
  return new Map(
    Array.from(forwardings, ([wrapper, calls]) => {
      const best = calls.reduce((a, b) => (b.rank > a.rank ? b : a));
      const callees = calls.map(({ callee }) => callee).filter(({ name }) => name === best.callee.name);
      return [wrapper, { decorator: best.decorator, callees }];
    }),
  );
}
