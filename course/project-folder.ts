import { readdir, readFile, stat } from "node:fs/promises";
import { join } from "node:path";
import { LIMITS, megabytes } from "@/runtime/protocol/limits";
import type { Project, ProjectFile } from "@/runtime/protocol/project";
import { ContentError } from "./content-error";
import { decodeText } from "./decode-text";
import { isLitter, projectFile, unwrapped } from "./project-files";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "this is a file, and a folder is needed",
  EISDIR: "this is a folder, and a file is needed",
  EACCES: "there is no permission to read it",
  ELOOP: "its symbolic links form a loop",
};

function unreadable(path: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    throw new ContentError(path, null, CAUSES[error.code ?? ""] ?? error.message);
  };
}

export async function readTextFile(path: string): Promise<string> {
  return decodeText(await readFile(path).catch(unreadable(path)), path);
}

/** The names of the folders inside `folder`, in order. */
export async function subfolders(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch(unreadable(folder));
  return entries.flatMap((entry) => (entry.isDirectory() && !isLitter(entry.name) ? [entry.name] : [])).sort();
}

async function listFiles(root: string): Promise<string[]> {
  const paths: string[] = [];
  const folders = [""];
  let bytes = 0;
  for (const folder of folders) {
    for (const name of await readdir(join(root, folder)).catch(unreadable(join(root, folder)))) {
      if (isLitter(name)) continue;
      const path = folder + name;
      const entry = await stat(join(root, path)).catch(unreadable(join(root, path)));
      if (entry.isDirectory()) folders.push(`${path}/`);
      if (!entry.isFile()) continue;
      paths.push(path);
      bytes += entry.size;
      if (paths.length > LIMITS.projectFiles) {
        throw new ContentError(root, null, `a project may have at most ${LIMITS.projectFiles} files`);
      }
      if (bytes > LIMITS.projectBytes) {
        throw new ContentError(
          join(root, path),
          null,
          `with this file the project passes its limit of ${megabytes(LIMITS.projectBytes)}`,
        );
      }
    }
  }
  return paths.sort();
}

/** Every file under `root`, by its path from there. */
export async function readFiles(root: string): Promise<ProjectFile[]> {
  const read = async (path: string): Promise<ProjectFile> => {
    const fullPath = join(root, path);
    return projectFile(path, await readFile(fullPath).catch(unreadable(fullPath)), fullPath);
  };
  return Promise.all((await listFiles(root)).map(read));
}

export async function readProject(root: string): Promise<Project> {
  return { files: unwrapped(await readFiles(root)) };
}
