import * as z from "zod/mini";
import type { Language, ProjectFile } from "@/runtime/protocol/project";

export const WORK_VERSION = 1;

const files = z.array(
  z.union([z.object({ path: z.string(), text: z.string() }), z.object({ path: z.string(), base64: z.string() })]),
);

const earlierVersion = z.object({
  /** What displaced these files. */
  reason: z.enum(["reset", "other-tab", "replaced"]),
  at: z.number(),
  starter: z.string(),
  files,
});

const workRecord = z.object({
  version: z.literal(WORK_VERSION),
  savedAt: z.number(),
  /** The fingerprint of the starter that the learner began from, or last chose to pass over. */
  starter: z.string(),
  files,
  /** Newest first. */
  earlier: z.array(earlierVersion),
});

export type EarlierVersion = z.infer<typeof earlierVersion>;
export type WorkRecord = z.infer<typeof workRecord>;

export function workKey(id: string, language: Language): string {
  return `work:${id}:${language}`;
}

/** `newer` is a record that a later release wrote. Migrations from older versions belong here. */
export function parseWorkRecord(text: string): WorkRecord | "newer" | "damaged" {
  try {
    const data = JSON.parse(text);
    return data.version > WORK_VERSION ? "newer" : workRecord.parse(data);
  } catch {
    return "damaged";
  }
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

/** 32-bit FNV-1a over UTF-16 code units. It tells two releases of a starter apart, and guards nothing. */
export function fingerprint(project: ProjectFile[]): string {
  const text = canonical(project);
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}
