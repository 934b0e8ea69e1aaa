import * as z from "zod/mini";
import { type Parsed, parseRecord } from "./parse-record";
import { filesSchema } from "./work-record";

export const PROJECT_VERSION = 1;
export const LONGEST_NAME = 80;

/** What travels with a project's files, in a link or a download. */
export const settingSchema = z.object({
  name: z.string(),
  /** The file that the editor shows first. */
  open: z.string(),
  /** What the request bar holds at first. */
  request: z.object({ method: z.string(), url: z.string() }),
});

export const projectRecordSchema = z.extend(settingSchema, {
  version: z.literal(PROJECT_VERSION),
  createdAt: z.number(),
  /** The files that it began with, to which Reset goes back. Edits are in work records. */
  starters: z.object({ typescript: z.optional(filesSchema), python: z.optional(filesSchema) }),
});

export type ProjectSetting = z.infer<typeof settingSchema>;
export type ProjectRecord = z.infer<typeof projectRecordSchema>;
/** A project that is not yet in the playground. */
export type ProjectDraft = Omit<ProjectRecord, "version" | "createdAt">;

export const USUAL_SETTING = { open: "views", request: { method: "GET", url: "/" } };

export function projectKey(id: string): string {
  return `project:${id}`;
}

/** What names a project's work, as a slug names a lesson's. */
export function projectWorkId(id: string): string {
  return `playground/${id}`;
}

export function parseProjectRecord(text: string): Parsed<ProjectRecord> {
  return parseRecord(text, PROJECT_VERSION, projectRecordSchema);
}
