import { decodeUtf8 } from "../../protocol/bytes";
import type { Problem } from "../../protocol/problem";
import type * as application from "../core/handlers/wsgi-application";
import { adviceFor } from "./advice";
import type { Library } from "./framework";
import { importAdvice, type Names, undefinedNameAdvice } from "./import-advice";
import { NAMES_ASSET, type Program } from "./program";
import type { ImportFault } from "./project-modules";
import type { SourceMap } from "./source-map";

/** What mini's own errors may carry beyond a message. */
type Explained = Error & { advice?: string; importFault?: ImportFault };

type Surroundings = { sources: SourceMap; library: Library; program: Program; application: typeof application };

const SHOWN_FRAMES = 60;

async function explain(
  error: Explained,
  code: string,
  { library, program }: Surroundings,
): Promise<string | undefined> {
  const undefinedName = error instanceof ReferenceError ? /^(\S+) is not defined$/.exec(error.message)?.[1] : undefined;
  const general = error.advice ?? adviceFor(error, code);
  if (general || !(error.importFault || undefinedName)) return general;
  // Only a mistake needs the list of all names, so it is fetched only now. The report is worth giving without it.
  const bytes = await library.readAsset(NAMES_ASSET).catch(() => null);
  if (!bytes) return undefined;
  const names: Names = JSON.parse(decodeUtf8(bytes));
  if (error.importFault) return importAdvice(error.importFault, names, Object.keys(program.compiled), code);
  return undefinedNameAdvice(undefinedName ?? "", names, code);
}

/** Describes what was thrown, at the learner's line that is most to blame. */
export async function problemFor(kind: Problem["kind"], thrown: unknown, surroundings: Surroundings): Promise<Problem> {
  if (!(thrown instanceof Error)) {
    const message = typeof thrown === "object" && thrown ? (thrown.constructor?.name ?? "An object") : String(thrown);
    const advice =
      "What was thrown is not an error, so its line is not known. Write `throw new Error(…)`; a response is returned, not thrown.";
    return { kind, name: "Error", message, advice };
  }
  const error: Explained = thrown;
  const all = surroundings.sources.framesOf(error);
  const blamed = all.find(({ learner }) => learner);
  const location = surroundings.application.exceptionSource(error);
  const advice = await explain(error, location ? surroundings.sources.codeAt(location) : "", surroundings);
  const name = surroundings.application.exceptionName(error);
  const frames = all.filter((frame, index) => index < SHOWN_FRAMES || frame === blamed);
  return {
    kind,
    name: String(name),
    message: surroundings.application.exceptionMessage(error),
    advice,
    location,
    frames,
  };
}
