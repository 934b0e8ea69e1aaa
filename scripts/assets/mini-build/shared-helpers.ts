import { parse } from "acorn";
import MagicString from "magic-string";
import { MODULE_HELPERS } from "@/runtime/mini/guest/module-helpers";

/** `code` without esbuild's own copies of the helpers that the guest supplies to every module. */
export function withoutSharedHelpers(code: string): string {
  const result = new MagicString(code);
  for (const statement of parse(code, { ecmaVersion: "latest" }).body) {
    if (statement.type !== "VariableDeclaration") continue;
    const kept = statement.declarations.filter(
      ({ id }) => !(id.type === "Identifier" && Object.hasOwn(MODULE_HELPERS, id.name)),
    );
    if (kept.length === statement.declarations.length) continue;
    const rest = kept.map(({ start, end }) => code.slice(start, end));
    result.overwrite(statement.start, statement.end, rest.length > 0 ? `${statement.kind} ${rest.join()};` : "");
  }
  return result.toString();
}
