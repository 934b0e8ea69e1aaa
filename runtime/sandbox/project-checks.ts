import { LIMITS, megabytes } from "../protocol/limits";
import type { Problem } from "../protocol/problem";
import { isTextFile, type Project, type ProjectFile } from "../protocol/project";

function contentOf(file: ProjectFile): string {
  return isTextFile(file) ? file.text : file.base64;
}

export function sameProject(a: Project, b: Project): boolean {
  if (a.files.length !== b.files.length) return false;
  const contents = new Map(a.files.map((file) => [file.path, contentOf(file)]));
  return b.files.every((file) => contents.get(file.path) === contentOf(file));
}

/** Why no engine is given this project, or null. */
export function refusalOf({ files }: Project): Problem | null {
  const refuse = (message: string): Problem => ({ kind: "load", name: "ProjectError", message });
  if (files.length > LIMITS.projectFiles) {
    return refuse(`The project has ${files.length} files, and the limit is ${LIMITS.projectFiles}.`);
  }
  const bytes = files.reduce((sum, file) => sum + contentOf(file).length * (isTextFile(file) ? 1 : 3 / 4), 0);
  if (bytes > LIMITS.projectBytes) {
    return refuse(`The project holds ${megabytes(bytes)}, and the limit is ${megabytes(LIMITS.projectBytes)}.`);
  }
  const stray = files.find(({ path }) => path.split(/[/\\]/).some((part) => ["", ".", ".."].includes(part)));
  return stray ? refuse(`"${stray.path}" is not a path inside the project.`) : null;
}
