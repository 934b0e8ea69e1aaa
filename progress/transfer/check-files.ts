import { LIMITS, megabytes } from "@/runtime/protocol/limits";
import { isTextFile, type ProjectFile } from "@/runtime/protocol/project";
import { clashOf, leavesProject } from "../file-names";
import { Refusal } from "./refusal";

export function checkPath(path: string): void {
  if (leavesProject(path)) throw new Refusal(`\`${path}\` is not a path inside the project.`);
}

/** Refuses a list of files that no project can be. */
export function checkListing(files: { path: string; size: number }[]): void {
  if (files.length > LIMITS.projectFiles) {
    throw new Refusal(`The project has ${files.length} files, and the limit is ${LIMITS.projectFiles}.`);
  }
  const bytes = files.reduce((sum, { size }) => sum + size, 0);
  if (bytes > LIMITS.projectBytes) {
    const largest = files.reduce((a, b) => (b.size > a.size ? b : a));
    throw new Refusal(
      `The project holds ${megabytes(bytes)}, and the limit is ${megabytes(LIMITS.projectBytes)}. Its largest file is \`${largest.path}\`.`,
    );
  }
  const seen: string[] = [];
  for (const { path } of files) {
    checkPath(path);
    const other = clashOf(path, seen);
    if (other === path) throw new Refusal(`\`${path}\` is there twice.`);
    if (other) throw new Refusal(`\`${path}\` and \`${other}\` cannot both exist.`);
    seen.push(path);
  }
}

/** The same, for files that came as JSON. */
export function checkFiles(files: ProjectFile[]): void {
  const sizeOf = (file: ProjectFile): number => {
    if (isTextFile(file)) return file.text.length;
    try {
      return atob(file.base64).length;
    } catch {
      throw new Refusal(`\`${file.path}\` is damaged: its content is not Base64.`);
    }
  };
  checkListing(files.map((file) => ({ path: file.path, size: sizeOf(file) })));
}
