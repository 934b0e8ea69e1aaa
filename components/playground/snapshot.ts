import type { Session } from "@/components/workbench/session/session";
import { shelf } from "@/progress/browser";
import type { ProjectDraft, ProjectSetting } from "@/progress/project-record";
import type { Snapshot } from "@/progress/transfer/share-link";
import { filesFor, LANGUAGES, type Project } from "@/runtime/protocol/project";

function settingOf({ spec, store, inspector }: Session): ProjectSetting {
  const { method, url } = inspector.getState().draft;
  // Without its extension, a module's name holds in both languages.
  return { name: spec.title, open: store.getState().path.replace(/\.(ts|py)$/, ""), request: { method, url } };
}

/** The code on screen, with the open file and what the request bar holds. */
export function snapshotOf(session: Session): Snapshot {
  return { ...settingOf(session), language: session.language, files: session.work.files };
}

export function startersOf({ files }: Project): ProjectDraft["starters"] {
  return Object.fromEntries(LANGUAGES.map((language) => [language, filesFor(files, language)]));
}

/** A page's project in both languages, each as the learner has left it. */
export function draftOf(session: Session): ProjectDraft {
  const { spec, language, work } = session;
  const starters = startersOf(spec.starter);
  for (const other of LANGUAGES) starters[other] = shelf.filesOf(spec.id, other) ?? starters[other];
  return { ...settingOf(session), starters: { ...starters, [language]: work.files } };
}
