import { settings } from "../conf";
import { SuspiciousFileOperation } from "../core/exceptions";
import { mediaFiles } from "../core/files/media-store";
import { joinPath, normalisePath } from "../core/files/names";
import { appFolder, listProjectFiles } from "../lifecycle/project-files";

/** The absolute path of `path` inside `folder`. It throws when `..` leads out of it. */
export function pathInside(folder: string, path: string): string {
  const root = normalisePath(joinPath(settings.BASE_DIR, folder));
  const whole = normalisePath(joinPath(root, normalisePath(path).replace(/^\/+/, "")));
  if (whole === root || whole.startsWith(`${root}/`)) return whole;
  throw new SuspiciousFileOperation(
    `The joined path (${whole}) is located outside of the base path component (${root})`,
  );
}

const projectPaths = (): string[] => listProjectFiles().map((path) => appFolder() + path);

/** Whether an uploaded file or a file of the project lies at this absolute path, or under it. */
export function exists(path: string): boolean {
  return [...mediaFiles.keys(), ...projectPaths()].some((file) => file === path || file.startsWith(`${path}/`));
}
