import { SuspiciousFileOperation } from "../exceptions";

export function basename(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

export function dirname(path: string): string {
  const head = path.slice(0, path.lastIndexOf("/") + 1);
  return head.replace(/\/+$/, "") || head;
}

/** As Python joins paths: an absolute `name` replaces the folder. */
export function joinPath(folder: string, name: string): string {
  return name.startsWith("/") || folder === "" ? name : `${folder.replace(/\/$/, "")}/${name}`;
}

/** The path without `.`, `..` and doubled slashes. */
export function normalisePath(path: string): string {
  const root = path.startsWith("/") ? "/" : "";
  const parts: string[] = [];
  for (const part of path.split("/")) {
    if (part === ".." && (root || (parts.length > 0 && parts.at(-1) !== ".."))) parts.pop();
    else if (part !== "" && part !== ".") parts.push(part);
  }
  return root + parts.join("/") || ".";
}

export function climbsOut(path: string): boolean {
  return path.split("/").includes("..");
}

/** Returns `name`, unless it is no file's name or could lead out of the storage's folder. */
export function validateFileName(name: string, { allowRelativePath = false } = {}): string {
  if (["", ".", ".."].includes(basename(name)))
    throw new SuspiciousFileOperation(`Could not derive file name from '${name}'`);
  const path = name.replaceAll("\\", "/");
  if (allowRelativePath && (path.startsWith("/") || climbsOut(path))) {
    throw new SuspiciousFileOperation(`Detected path traversal attempt in '${name}'`);
  }
  if (!allowRelativePath && name !== basename(name))
    throw new SuspiciousFileOperation(`File name '${name}' includes path elements`);
  return name;
}
