import { courseProgress } from "@/components/site/use-progress";
import { browserStorage } from "@/progress/storage";
import { WorkShelf } from "@/progress/work-shelf";
import type { Language } from "@/runtime/protocol/project";
import type { View, WorkbenchSpec } from "../spec";
import { enginePool } from "./browser-pool";
import { Session } from "./session";

export const shelf = new WorkShelf(browserStorage);

function warnOfUnsavedWork(event: BeforeUnloadEvent): void {
  if (shelf.unsaved().length > 0) event.preventDefault();
}

/** A session on this tab's servers and this browser's storage. */
export function openSession(spec: WorkbenchSpec, language: Language, showView: (view: View) => void): Session {
  window.addEventListener("beforeunload", warnOfUnsavedWork);
  return new Session(spec, language, { pool: enginePool, shelf, progress: courseProgress, showView });
}
