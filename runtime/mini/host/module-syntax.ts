import type { Identifier, Literal, Node, Pattern, Program } from "acorn";
import type MagicString from "magic-string";
import type { SourceLocation } from "../../protocol/problem";
import type { Binding, CompiledFile } from "../guest/program";

export type Locate = (node: Node) => SourceLocation;

const DEFAULT_LOCAL = "$default";
const nameOf = (node: Identifier | Literal): string => (node.type === "Identifier" ? node.name : String(node.value));

function namesBoundBy(pattern: Pattern | null): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "ObjectPattern":
      return pattern.properties.flatMap((entry) => namesBoundBy(entry.type === "Property" ? entry.value : entry));
    case "ArrayPattern":
      return pattern.elements.flatMap(namesBoundBy);
    case "RestElement":
      return namesBoundBy(pattern.argument);
    case "AssignmentPattern":
      return namesBoundBy(pattern.left);
    default:
      return [];
  }
}

/** Takes `import` and `export` out of `code`, and returns what they said, for the guest's loader to carry out. */
export function extractModuleSyntax(
  tree: Program,
  code: MagicString,
  locate: Locate,
): Pick<CompiledFile, "imports" | "exports"> {
  const imports: CompiledFile["imports"] = [];
  const exports: CompiledFile["exports"] = [];
  const addImport = (statement: Node, source: Literal, bindings: Binding[], exportsAll?: boolean): void => {
    imports.push({ specifier: String(source.value), location: locate(source), bindings, exportsAll });
    code.remove(statement.start, statement.end);
  };

  for (const node of tree.body) {
    if (node.type === "ImportDeclaration") {
      const bindings = node.specifiers.map((entry) => {
        const whole = entry.type === "ImportNamespaceSpecifier" ? "*" : "default";
        const imported = entry.type === "ImportSpecifier" ? nameOf(entry.imported) : whole;
        return { imported, local: entry.local.name, location: locate(entry) };
      });
      addImport(node, node.source, bindings);
    } else if (node.type === "ExportAllDeclaration") {
      const bindings = node.exported
        ? [{ imported: "*", exported: nameOf(node.exported), location: locate(node) }]
        : [];
      addImport(node, node.source, bindings, !node.exported);
    } else if (node.type === "ExportDefaultDeclaration") {
      const { declaration } = node;
      const name = declaration.type.endsWith("Declaration") && "id" in declaration ? declaration.id?.name : undefined;
      code.overwrite(node.start, node.start + "export default".length, name ? "" : `const ${DEFAULT_LOCAL} =`);
      if (!name) code.appendLeft(node.end, ";");
      exports.push(["default", name ?? DEFAULT_LOCAL]);
    } else if (node.type === "ExportNamedDeclaration") {
      const { declaration, source, specifiers } = node;
      if (source) {
        const bindings = specifiers.map((entry) => ({
          imported: nameOf(entry.local),
          exported: nameOf(entry.exported),
          location: locate(entry),
        }));
        addImport(node, source, bindings);
        continue;
      }
      code.remove(node.start, declaration?.start ?? node.end);
      for (const entry of specifiers) exports.push([nameOf(entry.exported), nameOf(entry.local)]);
      if (!declaration) continue;
      const declared = declaration.type === "VariableDeclaration" ? declaration.declarations : [declaration];
      for (const name of declared.flatMap(({ id }) => namesBoundBy(id))) exports.push([name, name]);
    }
  }
  return { imports, exports };
}
