import * as z from "zod/mini";
import { decodeText } from "@/course/decode-text";
import { LANGUAGES } from "@/runtime/protocol/project";
import type { CourseProgress } from "../course-progress";
import type { ProjectLibrary } from "../project-library";
import { projectRecordSchema } from "../project-record";
import { workRecordSchema } from "../work-record";
import type { WorkShelf } from "../work-shelf";
import { checkFiles } from "./check-files";
import { Refusal } from "./refusal";

const FORMAT = "roundtrip-progress";
const FILE_VERSION = 1;

const slug = z.string().check(z.regex(/^[a-z\d][\w/-]*$/));
const time = z.optional(z.number());

const progressFileSchema = z.object({
  format: z.literal(FORMAT),
  version: z.literal(FILE_VERSION),
  exportedAt: z.number(),
  lastLesson: z.nullable(slug),
  lessons: z.array(z.object({ slug, passed: z.object({ typescript: time, python: time }), hintsShown: z.int() })),
  projects: z.array(z.object({ id: z.string().check(z.regex(/^\w+$/)), record: projectRecordSchema })),
  work: z.array(z.object({ id: slug, language: z.enum(LANGUAGES), record: workRecordSchema })),
});

export type ProgressFile = z.infer<typeof progressFileSchema>;

/** All that a learner has in one browser. */
export type Belongings = { progress: CourseProgress; shelf: WorkShelf; library: ProjectLibrary };

/** Includes what storage has refused. `unreadable` counts the work that is damaged, or of a later release. */
export function exportProgress({ progress, shelf, library }: Belongings): { file: ProgressFile; unreadable: number } {
  progress.refresh();
  library.refresh();
  const { lessons, lastLesson } = progress.store.getState();
  const keys = shelf.keys();
  const work = keys.flatMap((key) => {
    const [, id, name] = key.split(":");
    const language = LANGUAGES.find((candidate) => candidate === name);
    const record = shelf.peek(key);
    return id && language && record && typeof record === "object" ? { id, language, record } : [];
  });
  const file: ProgressFile = {
    format: FORMAT,
    version: FILE_VERSION,
    exportedAt: Date.now(),
    lastLesson,
    lessons: Object.entries(lessons).map(([slug, lesson]) => ({ slug, ...lesson })),
    projects: library.projects.map(({ id, record }) => ({ id, record })),
    work,
  };
  return { file, unreadable: keys.length - work.length };
}

/** Migrations from older versions belong here. */
export function parseProgressFile(bytes: Uint8Array, name: string): ProgressFile {
  const refuse = (reason: string): Refusal => new Refusal(`\`${name}\` ${reason}`);
  if (/\.zip$/i.test(name)) throw refuse("is not a progress file. A project's zip is imported in the playground.");
  const text = decodeText(bytes, name);
  let data: { format?: unknown; version?: unknown } | null;
  try {
    data = JSON.parse(text);
  } catch {
    throw refuse(text.includes(FORMAT) ? "is damaged or cut short." : "is not a progress file.");
  }
  if (data?.format !== FORMAT) throw refuse("is not a progress file.");
  if (Number(data.version) > FILE_VERSION) {
    throw refuse("was exported by a newer version of this site. Reload the page, and try it again.");
  }
  const parsed = progressFileSchema.safeParse(data);
  if (!parsed.success) throw refuse(`is damaged at \`${parsed.error.issues[0]?.path.join(".")}\`.`);

  const { projects, work } = parsed.data;
  for (const { record } of projects) for (const files of Object.values(record.starters)) checkFiles(files);
  for (const { record } of work) for (const { files } of [record, ...record.earlier]) checkFiles(files);
  return parsed.data;
}
