import { structuredPatch } from "diff";
import { isTextFile, type ProjectFile } from "@/runtime/protocol/project";

export type DiffLine = { side: "both" | "yours" | "solution"; text: string };
/** `line` is where the hunk begins in the learner's file. */
export type Hunk = { line: number; lines: DiffLine[] };
export type FileDiff = { path: string; hunks: Hunk[] };

const SIDES: Record<string, DiffLine["side"] | undefined> = { " ": "both", "-": "yours", "+": "solution" };

function endLine(text: string): string {
  return text && `${text.trimEnd()}\n`;
}

/** How the solution's files differ from the learner's. Files that agree are left out. */
export function compareFiles(yours: ProjectFile[], solution: ProjectFile[]): FileDiff[] {
  return solution.filter(isTextFile).flatMap(({ path, text }) => {
    const own = yours.filter(isTextFile).find((file) => file.path === path)?.text ?? "";
    const patch = structuredPatch(path, path, endLine(own), endLine(text), "", "", { context: 3 });
    const hunks = patch.hunks.map(({ oldStart, lines }) => ({
      line: oldStart,
      lines: lines.map((line) => ({ side: SIDES[line.charAt(0)] ?? "both", text: line.slice(1) })),
    }));
    return hunks.length > 0 ? { path, hunks } : [];
  });
}
