// What the home page needs only once a file is exported or imported. Import it with `import()`.

import type { ReactNode } from "react";
import { counted } from "@/components/inspector/parts/format";
import { OWN_NAME, OWN_WORK } from "@/components/playground/open-project";
import { courseProgress } from "@/components/site/use-progress";
import { saveFile } from "@/components/ui/save-file";
import { library, shelf } from "@/progress/browser";
import { projectWorkId } from "@/progress/project-record";
import { readChosenFile } from "@/progress/transfer/chosen-file";
import { findConflicts, type MergeReport, mergeProgress } from "@/progress/transfer/merge-progress";
import { exportProgress, parseProgressFile } from "@/progress/transfer/progress-file";
import { ConflictsDialog } from "./conflicts-dialog";

const belongings = { progress: courseProgress, shelf, library };

export function saveProgress(): string {
  const { file, unreadable } = exportProgress(belongings);
  const name = `roundtrip-${new Date(file.exportedAt).toISOString().slice(0, 10)}.json`;
  saveFile(name, JSON.stringify(file), "application/json");
  const lacking = ` It lacks ${counted(unreadable, "saved page")} that this version of the site cannot read.`;
  return `Exported as \`${name}\`.${unreadable > 0 ? lacking : ""}`;
}

function describe({ newlyDone, taken, projects, kept }: MergeReport): string {
  const gains = [
    newlyDone > 0 && counted(newlyDone, "finished lesson"),
    taken > 0 && `the code of ${counted(taken, "page")}`,
    projects > 0 && counted(projects, "playground project"),
  ].filter((gain) => gain !== false);
  const imported = gains.length > 0 ? `Imported ${new Intl.ListFormat("en").format(gains)}.` : "Nothing new to import.";
  return kept > 0 ? `${imported} Your newer code on ${counted(kept, "page")} stays.` : imported;
}

/** `show` puts a question on the page, and takes it away. Resolves to what happened, in words. */
export async function loadProgress(
  chosen: File,
  lessonTitles: Record<string, string>,
  show: (question: ReactNode) => void,
): Promise<string> {
  const file = parseProgressFile(await readChosenFile(chosen), chosen.name);
  const conflicts = findConflicts(file, belongings);
  let replace: ReadonlySet<string> | null = new Set();
  if (conflicts.length > 0) {
    library.refresh();
    const titles = new Map([
      ...Object.entries(lessonTitles),
      ...library.projects.map(({ id, record }) => [projectWorkId(id), record.name] as const),
      [OWN_WORK, OWN_NAME],
    ]);
    replace = await new Promise((answer) =>
      show(<ConflictsDialog conflicts={conflicts} titles={titles} onAnswer={answer} />),
    );
    show(null);
  }
  return replace ? describe(mergeProgress(file, belongings, replace)) : "Nothing was imported.";
}
