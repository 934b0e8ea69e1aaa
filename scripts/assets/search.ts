import { lessonPath, referencePath } from "@/components/site/routes";
import { listReference, readCourse, readLesson, readReference } from "@/course";
import { type Section, sectionsOf } from "@/course/sections";
import type { AssetWriter } from "./writer";

export async function allSections(): Promise<Section[]> {
  const lessons = (await readCourse()).flatMap(({ title, lessons }) =>
    lessons.map(async ({ slug }) => sectionsOf(await readLesson(slug), lessonPath(slug), title)),
  );
  const topics = (await listReference()).map(async ({ slug }) =>
    sectionsOf(await readReference(slug), referencePath(slug), "Reference"),
  );
  return (await Promise.all([...lessons, ...topics])).flat();
}

/** The text of every page. The browser indexes it when the reader first searches. */
export default async function search(out: AssetWriter): Promise<void> {
  out.add("search/sections.json", JSON.stringify(await allSections()));
}
