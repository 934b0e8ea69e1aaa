import { createContext, use } from "react";
import type * as LiveParts from "./live";
import type { Session } from "./session/session";
import type { View, WorkbenchSpec } from "./spec";

export type Live = { parts: typeof LiveParts; session: Session };

export type WorkbenchApi = {
  spec: WorkbenchSpec;
  /** Null until the workbench's own script has arrived, which is after the page can be read. */
  live: Live | null;
  /** Runs `action` now, or as soon as there is a session. */
  withSession(action: (session: Session) => unknown): void;
  showView(view: View): void;
};

export const WorkbenchContext = createContext<WorkbenchApi | null>(null);

export function useWorkbench(): WorkbenchApi {
  const api = use(WorkbenchContext);
  if (!api) throw new Error("This component must be inside a <Workbench>.");
  return api;
}
