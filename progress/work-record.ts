import * as z from "zod/mini";
import type { Language, ProjectFile } from "@/runtime/protocol/project";
import { type Parsed, parseRecord } from "./parse-record";

export const WORK_VERSION = 1;

const EARLIER_VERSIONS = 20;

export const filesSchema = z.array(
  z.union([z.object({ path: z.string(), text: z.string() }), z.object({ path: z.string(), base64: z.string() })]),
);

const earlierVersion = z.object({
  /** What displaced these files. */
  reason: z.enum(["reset", "other-tab", "replaced", "file-deleted", "imported"]),
  at: z.number(),
  starter: z.string(),
  files: filesSchema,
});

export const workRecordSchema = z.object({
  version: z.literal(WORK_VERSION),
  savedAt: z.number(),
  /** The fingerprint of the starter that the learner began from, or last chose to pass over. */
  starter: z.string(),
  files: filesSchema,
  /** Newest first. */
  earlier: z.array(earlierVersion),
});

export type EarlierVersion = z.infer<typeof earlierVersion>;
export type WorkRecord = z.infer<typeof workRecordSchema>;

export function workKey(id: string, language: Language): string {
  return `work:${id}:${language}`;
}

/** Migrations from older versions belong here. */
export function parseWorkRecord(text: string): Parsed<WorkRecord> {
  return parseRecord(text, WORK_VERSION, workRecordSchema);
}

function canonical(project: ProjectFile[]): string {
  const entries = project.map((file) => ("text" in file ? [file.path, file.text] : [file.path, null, file.base64]));
  return entries
    .map((entry) => JSON.stringify(entry))
    .sort()
    .join("\n");
}

export function sameFiles(a: ProjectFile[], b: ProjectFile[]): boolean {
  return a === b || (a.length === b.length && canonical(a) === canonical(b));
}

/** Newest first, each set of files once. */
export function tidy(versions: EarlierVersion[]): EarlierVersion[] {
  return versions
    .toSorted((a, b) => b.at - a.at)
    .filter((version, index, all) => all.findIndex(({ files }) => sameFiles(files, version.files)) === index)
    .slice(0, EARLIER_VERSIONS);
}

/** Files that are a starter, unchanged, are nobody's work. */
export function isUntouched({ files, starter }: WorkRecord): boolean {
  return fingerprint(files) === starter;
}

/** 32-bit FNV-1a over UTF-16 code units. It tells two releases of a starter apart, and guards nothing. */
export function fingerprint(project: ProjectFile[]): string {
  const text = canonical(project);
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}
