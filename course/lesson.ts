import { existsSync } from "node:fs";
import { join } from "node:path";
import { checkSuiteSchema } from "@/runtime/checks/schema";
import { ContentError } from "./content-error";
import { isElement } from "./elements/element";
import { readPage } from "./page";
import { readFiles, subfolders } from "./project-folder";
import type { Lesson, Page } from "./types";
import { readYamlFile } from "./yaml-file";

function requireOneExercise({ tree, file }: Page): void {
  const exercises = tree.children.filter((node) => isElement(node) && node.name === "Exercise");
  if (exercises.length === 1) return;
  const line = exercises[1]?.position?.start.line ?? tree.position?.end.line ?? null;
  throw new ContentError(
    file,
    line,
    `a lesson has one <Exercise>, outside any other element, and this has ${exercises.length}`,
  );
}

export async function readLessonFolder(slug: string, folder: string): Promise<Lesson> {
  const page = await readPage(slug, folder, "lesson.mdx", "starter");
  requireOneExercise(page);
  const checksFile = join(folder, "checks.yaml");
  const checks = await readYamlFile(checksFile, checkSuiteSchema);

  const mistakesFolder = join(folder, "mistakes");
  const names = existsSync(mistakesFolder) ? await subfolders(mistakesFolder) : [];
  const foreseen = Object.keys(checks.mistakes ?? {});
  const undeclared = names.find((name) => !foreseen.includes(name));
  if (undeclared) throw new ContentError(checksFile, 1, `mistakes/${undeclared}/ has no entry under "mistakes"`);

  const mistakes = await Promise.all(
    foreseen.map(async (name) => [name, await readFiles(join(mistakesFolder, name))] as const),
  );
  return {
    ...page,
    checks,
    solution: await readFiles(join(folder, "solution")),
    mistakes: Object.fromEntries(mistakes),
  };
}
