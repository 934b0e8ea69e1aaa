import { diff3Merge } from "node-diff3";
import { isTextFile, type ProjectFile } from "@/runtime/protocol/project";
import { sameFiles } from "./work-record";

type Version = ProjectFile | undefined;

function same(a: Version, b: Version): boolean {
  return a && b ? sameFiles([a], [b]) : a === b;
}

function mergeFile(base: Version, ours: Version, theirs: Version): { file: Version; clash: boolean } {
  if (same(ours, base)) return { file: theirs, clash: false };
  if (same(theirs, base) || same(theirs, ours)) return { file: ours, clash: false };
  if (base && ours && theirs && isTextFile(base) && isTextFile(ours) && isTextFile(theirs)) {
    const regions = diff3Merge(ours.text.split("\n"), base.text.split("\n"), theirs.text.split("\n"));
    const text = regions.flatMap((region) => region.ok ?? region.conflict?.a ?? []).join("\n");
    return { file: { path: ours.path, text }, clash: regions.some((region) => region.conflict) };
  }
  return { file: ours ?? theirs, clash: true };
}

/** Joins two tabs' changes to `base`, line by line. Where both changed one line ours wins, and `clash` is true. */
export function mergeFiles(
  base: ProjectFile[],
  ours: ProjectFile[],
  theirs: ProjectFile[],
): { files: ProjectFile[]; clash: boolean } {
  const find = (files: ProjectFile[], path: string): Version => files.find((file) => file.path === path);
  const paths = new Set([...ours, ...theirs].map((file) => file.path));
  const merged = [...paths].map((path) => mergeFile(find(base, path), find(ours, path), find(theirs, path)));
  return { files: merged.flatMap(({ file }) => file ?? []), clash: merged.some(({ clash }) => clash) };
}
