import type { Language } from "@/runtime/protocol/project";
import { projectKey } from "../project-record";
import type { KeyValueStorage } from "../storage";
import { type EarlierVersion, isUntouched, sameFiles, tidy, type WorkRecord, workKey } from "../work-record";
import type { Belongings, ProgressFile } from "./progress-file";
import { Refusal } from "./refusal";

/** Work that differs, and is newer in this browser than in the file. */
export type Conflict = { key: string; id: string; language: Language; hereAt: number; fileAt: number };

export type MergeReport = {
  /** Pieces of work whose code now comes from the file. */
  taken: number;
  /** Those whose code differs from the file's, and stayed. */
  kept: number;
  projects: number;
  newlyDone: number;
};

function differ(here: WorkRecord, theirs: WorkRecord): boolean {
  return !isUntouched(here) && !isUntouched(theirs) && !sameFiles(here.files, theirs.files);
}

export function findConflicts({ work }: ProgressFile, { shelf }: Belongings): Conflict[] {
  return work.flatMap(({ id, language, record }) => {
    const key = workKey(id, language);
    const here = shelf.peek(key);
    if (!here || typeof here === "string" || !differ(here, record) || here.savedAt < record.savedAt) return [];
    return { key, id, language, hereAt: here.savedAt, fileAt: record.savedAt };
  });
}

/** The loser's code becomes an earlier version of the winner. */
function combine(winner: WorkRecord, loser: WorkRecord, reason: EarlierVersion["reason"]): WorkRecord {
  const { starter, files } = loser;
  const kept = differ(winner, loser) ? [{ reason, at: Date.now(), starter, files }] : [];
  return { ...winner, earlier: tidy([...kept, ...winner.earlier, ...loser.earlier]) };
}

function writeAllOrNothing(storage: KeyValueStorage, writes: Map<string, string>): void {
  const before: [string, string | null][] = [];
  try {
    for (const [key, text] of writes) {
      const old = storage.get(key);
      storage.set(key, text);
      before.unshift([key, old]);
    }
  } catch {
    for (const [key, old] of before) {
      if (old === null) storage.remove(key);
      else storage.set(key, old);
    }
    throw new Refusal("This browser's storage is full or blocked, and cannot take the file's work.");
  }
}

/** Adds the file to what is here. Newer work stays, unless its key is in `replace`. */
export function mergeProgress(file: ProgressFile, belongings: Belongings, replace: ReadonlySet<string>): MergeReport {
  const { progress, shelf, library } = belongings;
  const report: MergeReport = { taken: 0, kept: 0, projects: 0, newlyDone: 0 };
  const writes = new Map<string, string>();

  library.refresh();
  for (const { id, record } of file.projects) {
    if (library.projects.some((project) => project.id === id)) continue;
    writes.set(projectKey(id), JSON.stringify(record));
    report.projects++;
  }

  // Found anew, because another tab may have saved while the learner was choosing.
  const staying = new Set(findConflicts(file, belongings).flatMap(({ key }) => (replace.has(key) ? [] : key)));
  for (const { id, language, record } of file.work) {
    const key = workKey(id, language);
    const found = shelf.peek(key);
    if (found === "newer") {
      throw new Refusal("A newer version of this site has saved work here. Reload the page, and try again.");
    }
    if (found === "damaged") writes.set(`damaged:${key}`, shelf.storage.get(key) ?? "");
    const here = found === "damaged" ? null : found;
    if (here && (staying.has(key) || isUntouched(record) || sameFiles(here.files, record.files))) {
      writes.set(key, JSON.stringify(combine(here, record, "imported")));
      if (staying.has(key)) report.kept++;
    } else {
      writes.set(key, JSON.stringify(here ? combine(record, here, "replaced") : record));
      if (!isUntouched(record)) report.taken++;
    }
  }
  writeAllOrNothing(shelf.storage, writes);
  library.refresh();

  const countDone = (): number =>
    Object.values(progress.store.getState().lessons).filter(({ passed }) => Object.keys(passed).length > 0).length;
  progress.refresh();
  const doneBefore = countDone();
  for (const { slug, ...lesson } of file.lessons) progress.record(slug, lesson);
  if (file.lastLesson && !progress.store.getState().lastLesson) progress.visit(file.lastLesson);
  return { ...report, newlyDone: countDone() - doneBefore };
}
