import { courseProgress } from "@/components/site/use-progress";
import { shelf, warnOfUnsavedWork } from "@/progress/browser";
import type { Language } from "@/runtime/protocol/project";
import type { View, WorkbenchSpec } from "../spec";
import { enginePool } from "./browser-pool";
import { Session } from "./session";

/** A session on this tab's servers and this browser's storage. */
export function openSession(spec: WorkbenchSpec, language: Language, showView: (view: View) => void): Session {
  window.addEventListener("beforeunload", warnOfUnsavedWork);
  return new Session(spec, language, { pool: enginePool, shelf, progress: courseProgress, showView });
}
