import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { OUT } from "../paths";
import { filesUnder } from "./files";

/** Has V8 compile a whole script in the background as it arrives, and not each function as the page first calls it. */
const HINT = "//# allFunctionsCalledOnLoad\n";

/** Marks Next's scripts, each of which is fetched to be run. Compiled on demand, they make the page's longest tasks. */
export function addCompileHints(): void {
  for (const script of filesUnder(join(OUT, "_next", "static", "chunks")).filter((file) => file.endsWith(".js"))) {
    writeFileSync(script, HINT + readFileSync(script, "utf8"));
  }
}
