import { z } from "zod";
import { ContentError } from "./content-error";
import { PANELS } from "./types";
import { validYaml } from "./yaml-file";

export const headingSchema = z.strictObject({ title: z.string().min(1), description: z.string().min(1) });

const frontMatterSchema = headingSchema.extend({
  request: z
    .string()
    .regex(/^[A-Z]+ \S/, "expected a method and a URL, such as GET /hello/")
    .default("GET /"),
  panels: z.array(z.enum(PANELS)).default([]),
  open: z.string().default("views"),
  /** A reference page's place in its menu. Lessons take theirs from their folder's number. */
  order: z.int().default(Number.MAX_SAFE_INTEGER),
});

export type FrontMatter = z.infer<typeof frontMatterSchema>;

export function frontMatterOf(source: string, file: string): FrontMatter {
  const yaml = /^---[ \t]*\n(.*?)\n---[ \t]*(\n|$)/s.exec(source)?.[1];
  if (yaml === undefined)
    throw new ContentError(file, 1, "the file must start with front matter between two lines of ---");
  return validYaml(yaml, frontMatterSchema, file, 1);
}
