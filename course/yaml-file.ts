import type { z } from "zod";
import { parseYaml } from "@/runtime/checks/parse";
import { ContentError } from "./content-error";
import { readTextFile } from "./project-folder";

/** `linesBefore` is for YAML that starts further down its file, as front matter does. */
export function validYaml<Schema extends z.ZodType>(
  text: string,
  schema: Schema,
  file: string,
  linesBefore = 0,
): z.infer<Schema> {
  const result = parseYaml(text, schema);
  if ("data" in result) return result.data as z.infer<Schema>;
  const [first, ...others] = result.errors.map(({ line, message }) => ({ line: line + linesBefore, message }));
  const more = others.map(({ line, message }) => `\n${file}:${line}: ${message}`).join("");
  throw new ContentError(file, first?.line ?? null, `${first?.message}${more}`);
}

export async function readYamlFile<Schema extends z.ZodType>(file: string, schema: Schema): Promise<z.infer<Schema>> {
  return validYaml(await readTextFile(file), schema, file);
}
