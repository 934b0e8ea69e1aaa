import type { AnyNode, Class, MemberExpression, Program } from "acorn";
import { ancestor } from "acorn-walk";
import type MagicString from "magic-string";
import { DEFINITION_MARK, LOADER } from "../guest/program";
import type { Definition } from "../lifecycle/bridge";
import { findWrappers } from "./find-wrappers";
import type { Locate } from "./module-syntax";

const comment = (definition: Definition): string =>
  `${DEFINITION_MARK}${JSON.stringify(definition).replaceAll("*", "\\u002a")}*/`;

/** esbuild turns a class that mentions itself into `const _Name = class _Name`. */
function className(node: Class, parent: AnyNode | undefined): string {
  const variable = parent?.type === "VariableDeclarator" && parent.id.type === "Identifier" ? parent.id.name : "";
  const name = node.id?.name ?? variable;
  return node.type === "ClassExpression" ? name.replace(/^_/, "") : name;
}

const REQUEST = /^(this\.)?request\d*$/;
const USUAL_MAPPING =
  /^([\w$]+\.)+(GET|POST|FILES|COOKIES|META|headers|session|cookies|fields)$|^(response|session|form)\d*$/;

/**
 * The loader's check for `owner[key]`, where that may be Python's way to an item. The check evaluates `owner` again, so
 * only plain names qualify. esbuild numbers a name that shadows another.
 */
function keyCheck(node: MemberExpression, parent: AnyNode | undefined, owner: string): string | null {
  if (!node.computed) return null;
  const isWritten =
    (parent?.type === "AssignmentExpression" && parent.left === node) ||
    (parent?.type === "UnaryExpression" && parent.operator === "delete");
  if (REQUEST.test(owner)) return isWritten ? null : "requestKey";
  const hasTextKey =
    node.property.type === "TemplateLiteral" ||
    (node.property.type === "Literal" && typeof node.property.value === "string");
  return USUAL_MAPPING.test(owner) || (hasTextKey && node.object.type === "Identifier") ? "mappingKey" : null;
}

/**
 * Prepares the learner's code for the trace and for error reports, without changing what it does:
 * - each function and class ends in a comment that says where it was written, which `toString` later reveals;
 * - a decorator's wrapper calls the view inside through the trace;
 * - `module.name` first checks that the module has that name, and `request[key]` that the request has that key;
 * - `request.GET[key]` and its kin first check that the key is not meant for an item, which it would silently miss.
 */
export function instrument(tree: Program, code: MagicString, locate: Locate, importedNames: Set<string>): void {
  const wrappers = findWrappers(tree);
  for (const { start, end } of [...wrappers.values()].flatMap(({ callees }) => callees)) {
    code.prependRight(start, `${LOADER}.traced(`).appendLeft(end, ")");
  }

  // The walk visits children first, so what is added for an outer node ends up outside.
  ancestor(tree, {
    MemberExpression(node, _, ancestors) {
      const { object, property, computed, optional } = node;
      const owner = code.original.slice(object.start, object.end);
      const check = keyCheck(node, (ancestors as AnyNode[]).at(-2), owner);
      if (check) code.prependLeft(property.start, `${LOADER}.${check}(${owner}, (`).appendRight(property.end, "))");
      if (computed || optional || object.type !== "Identifier" || property.type !== "Identifier") return;
      if (!importedNames.has(object.name)) return;
      // Replaced, not surrounded, so that the check's own call maps to this place.
      code.update(object.start, object.end, `(${LOADER}.having(${object.name}, "${property.name}"))`);
    },
    Function(node, _, ancestors) {
      const path = ancestors as AnyNode[];
      const parent = path.at(-2);
      const method = parent?.type === "MethodDefinition" && !parent.static ? parent : null;
      const classIndex = path.findLastIndex(({ type }) => type === "ClassDeclaration" || type === "ClassExpression");
      const mark = comment({
        source: locate(method?.key ?? node),
        owner: method ? className(path[classIndex] as Class, path[classIndex - 1]) : undefined,
        decorator: wrappers.get(node)?.decorator,
      });
      if (node.body.type === "BlockStatement") code.prependRight(node.body.end - 1, mark);
      else code.prependRight(node.body.start, "(").appendLeft(node.body.end, `${mark})`);
    },
    Class(node) {
      code.prependRight(node.body.end - 1, comment({ source: locate(node) }));
    },
  });
}
