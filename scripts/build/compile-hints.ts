import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { OUT } from "../paths";
import { filesUnder } from "./files";

/** Has V8 compile a whole script in the background as it arrives, and not each function as the page first calls it. */
const HINT = "//# allFunctionsCalledOnLoad\n";

/** Marks the scripts that a lesson's HTML names. Compiled on demand, they make the page's longest task. */
export function addCompileHints(): void {
  const lesson = filesUnder(join(OUT, "learn")).find((file) => file.endsWith(".html"));
  const html = lesson ? readFileSync(lesson, "utf8") : "";
  for (const script of new Set(html.match(/_next\/static\/chunks\/[\w.~-]+\.js/g))) {
    writeFileSync(join(OUT, script), HINT + readFileSync(join(OUT, script), "utf8"));
  }
}
