const DECLARATION =
  /^(?:export\s+)?(?:async\s+)?(?:def|class|function\s*\*?|const|let|type|interface)\s*\b(\w+)|^(\w+)\s*[:=]/;
const PREAMBLE = /^(@|#|\/\/|\/\*| \*)/;
const CONTINUATION = /^([\s)\]}]|$)/;

/** A top-level function, class or variable, with the decorators and comments above it. Null when there is none. */
export function declarationIn(source: string, name: string): string | null {
  const lines = source.split("\n");
  const at = lines.findIndex((line) => DECLARATION.exec(line)?.slice(1).includes(name));
  if (at < 0) return null;
  let start = at;
  while (PREAMBLE.test(lines[start - 1] ?? "")) start--;
  let end = at + 1;
  while (end < lines.length && CONTINUATION.test(lines[end] ?? "")) end++;
  return lines.slice(start, end).join("\n").trimEnd();
}

/** From the first line that holds `first` to the next that holds `last`, without their common indent. */
export function linesIn(source: string, first: string, last: string | undefined): string | null {
  const lines = source.split("\n");
  const start = lines.findIndex((line) => line.includes(first));
  const end = last === undefined ? start : lines.findIndex((line, index) => index >= start && line.includes(last));
  if (start < 0 || end < 0) return null;
  const taken = lines.slice(start, end + 1);
  const indent = Math.min(...taken.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return taken.map((line) => line.slice(indent)).join("\n");
}
