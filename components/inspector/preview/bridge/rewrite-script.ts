import { type AnyNode, type Options, parse } from "acorn";
import MagicString from "magic-string";

/** A page cannot replace its `location`, so scripts are made to use this global in its place. */
export const LOCATION = "__location";
export const LOOP_GUARD = "__stillRunning";

const DONE = "/*bridged*/";
const OWNERS = new Set(["window", "document", "self", "top", "parent", "globalThis"]);
const LOOPS = new Set(["WhileStatement", "DoWhileStatement", "ForStatement", "ForOfStatement"]);
const IMPORTS = new Set(["ImportDeclaration", "ImportExpression", "ExportNamedDeclaration", "ExportAllDeclaration"]);
/** Where an identifier is a name and no variable, unless the node is computed. */
const NAMING_KEYS = new Set(["key", "property", "label", "imported", "exported"]);

export type Rewritten = { code: string; imports: string[] };

/** Redirects `location`, guards loops, and makes imports absolute. Lines keep their numbers. */
export function rewriteScript(source: string, base: string, sourceType: Options["sourceType"] = "script"): Rewritten {
  const imports: string[] = [];
  if (source.startsWith(DONE)) return { code: source, imports };
  let program: AnyNode;
  try {
    program = parse(source, { ecmaVersion: "latest", sourceType, allowReturnOutsideFunction: true });
  } catch {
    // The browser reports the syntax error in its own words.
    return { code: source, imports };
  }
  const code = new MagicString(source);
  const takenFromWindow = new Set<AnyNode>();

  function visit(node: AnyNode): void {
    if (node.type === "Identifier" && node.name === "location") code.update(node.start, node.end, LOCATION);
    if (node.type === "VariableDeclarator" && node.id.type === "ObjectPattern" && node.init && isOwner(node.init)) {
      for (const property of node.id.properties) takenFromWindow.add(property);
    }
    if (node.type === "Property" && node.shorthand && isNamed(node.key, "location") && !takenFromWindow.has(node)) {
      code.appendLeft(node.start, "location: ");
    }
    if (
      node.type === "ImportSpecifier" &&
      node.imported.start === node.local.start &&
      isNamed(node.local, "location")
    ) {
      code.appendLeft(node.start, "location as ");
    }
    if (node.type === "MemberExpression" && isOwner(node.object)) {
      const { property, computed } = node;
      const named = computed
        ? property.type === "Literal" && property.value === "location"
        : isNamed(property, "location");
      if (named) code.update(property.start, property.end, computed ? `"${LOCATION}"` : LOCATION);
    }
    if (IMPORTS.has(node.type) && "source" in node && node.source?.type === "Literal") {
      const url = URL.parse(String(node.source.value), base)?.href;
      if (url) {
        imports.push(url);
        code.update(node.source.start, node.source.end, JSON.stringify(url));
      }
    }
    const loopBody = LOOPS.has(node.type) && "body" in node ? (node.body as AnyNode) : null;
    if (loopBody) code.appendLeft(loopBody.start, `{${LOOP_GUARD}();`);
    for (const [key, value] of Object.entries(node)) {
      if (NAMING_KEYS.has(key) && !("computed" in node && node.computed)) continue;
      for (const child of [value].flat()) if (typeof child?.type === "string") visit(child);
    }
    if (loopBody) code.appendLeft(loopBody.end, "}");
  }

  visit(program);
  return { code: code.hasChanged() ? DONE + code.toString() : source, imports };
}

function isNamed(node: AnyNode, name: string): boolean {
  return node.type === "Identifier" && node.name === name;
}

function isOwner(node: AnyNode): boolean {
  if (node.type === "MemberExpression") return isOwner(node.object) && isOwner(node.property);
  return node.type === "Identifier" && OWNERS.has(node.name);
}
