import type { Page } from "@/course/types";
import type { CheckSuite } from "@/runtime/checks/schema";
import { EXTENSION_OF, type Language, languageOfPath, type ProjectFile } from "@/runtime/protocol/project";

export type WorkbenchSpec = Pick<Page, "title" | "starter" | "open" | "request" | "panels"> & {
  /** Names the saved work: a lesson's slug, `reference/<topic>`, `playground` or `playground/<project>`. */
  id: string;
  /** True in the playground, where files can be added, renamed and deleted. */
  freeForm?: boolean;
  demos?: Page["demos"];
  exercise?: { checks: CheckSuite; solution: ProjectFile[] };
};

/** What a narrow screen shows. A wide one shows all three. */
export type View = "lesson" | "code" | "result";

const FIRST_MODULES = ["views", "urls"];

function rank({ path }: ProjectFile): number {
  if (!languageOfPath(path)) return FIRST_MODULES.length + (path.startsWith("templates/") ? 1 : 2);
  const index = FIRST_MODULES.indexOf(path.replace(/\.\w+$/, ""));
  return index === -1 ? FIRST_MODULES.length : index;
}

/** The order of the tabs: views, URLconf, other code, templates, the rest. */
export function inTabOrder(files: ProjectFile[]): ProjectFile[] {
  return files.toSorted((a, b) => rank(a) - rank(b) || (a.path < b.path ? -1 : 1));
}

export function firstFile(files: ProjectFile[], open: string, language: Language): ProjectFile | undefined {
  return files.find(({ path }) => path === open || path === open + EXTENSION_OF[language]) ?? inTabOrder(files)[0];
}
