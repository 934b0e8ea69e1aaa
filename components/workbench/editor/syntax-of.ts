export type Syntax = "typescript" | "javascript" | "python" | "template" | "css" | "json" | "text";

const BY_EXTENSION = new Map<string, Syntax>([
  ["ts", "typescript"],
  ["js", "javascript"],
  ["py", "python"],
  ["html", "template"],
  ["svg", "template"],
  ["css", "css"],
  ["json", "json"],
]);

export function syntaxOf(path: string): Syntax {
  return path.startsWith("templates/") ? "template" : (BY_EXTENSION.get(path.split(".").at(-1) ?? "") ?? "text");
}

export function indentOf(path: string): number {
  return syntaxOf(path) === "python" ? 4 : 2;
}
