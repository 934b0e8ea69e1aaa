import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { ContentError } from "./content-error";
import { frontMatterOf, headingSchema } from "./front-matter";
import { readLessonFolder } from "./lesson";
import { readPage } from "./page";
import { readProject, readTextFile, subfolders } from "./project-folder";
import type { Chapter, Lesson, LessonSummary, Page, PlaygroundTemplate } from "./types";
import { readYamlFile } from "./yaml-file";

/** Relative to the working directory, which is the project's root during a build. The command line passes its own. */
export const CONTENT = "content";
const REFERENCE = "reference";
const PLAYGROUND = "playground";
/** The lesson that `roundtrip new` copies. */
const TEMPLATE = "template";

export type NumberedFolder = { number: number; slug: string; folder: string };

async function numberedFolders(parent: string): Promise<NumberedFolder[]> {
  const names = (await subfolders(parent)).filter((name) => ![REFERENCE, PLAYGROUND, TEMPLATE].includes(name));
  const folders = names.map((name) => {
    const folder = join(parent, name);
    const [, number, slug] = /^(\d+)-([a-z0-9]+(?:-[a-z0-9]+)*)$/.exec(name) ?? [];
    if (!slug)
      throw new ContentError(folder, null, "the folder's name must be a number and a slug, such as 02-cookie-expiry");
    return { number: Number(number), slug, folder };
  });
  return folders.sort((a, b) => a.number - b.number);
}

/** Every lesson's folder in the order of the course, found without reading any of them. */
export async function lessonFolders(content = CONTENT): Promise<NumberedFolder[]> {
  const chapters = await numberedFolders(content);
  const lessons = (await Promise.all(chapters.map(({ folder }) => numberedFolders(folder)))).flat();
  for (const lesson of lessons) {
    const first = lessons.find(({ slug }) => slug === lesson.slug);
    if (first && first !== lesson) {
      throw new ContentError(lesson.folder, null, `${relative(content, first.folder)} has the same slug`);
    }
  }
  return lessons;
}

/** The pages that have their prose, so that a folder which an author is still filling breaks no other page. */
async function summaries(pages: { slug: string; folder: string }[], mdxName: string): Promise<LessonSummary[]> {
  const written = pages.filter(({ folder }) => existsSync(join(folder, mdxName)));
  const read = await Promise.all(
    written.map(async (page) => {
      const file = join(page.folder, mdxName);
      return { ...page, ...frontMatterOf(await readTextFile(file), file) };
    }),
  );
  return read
    .sort((a, b) => a.order - b.order)
    .map(({ slug, folder, title, description }) => ({ slug, folder, title, description }));
}

export async function readCourse(content = CONTENT): Promise<Chapter[]> {
  const chapters = await Promise.all(
    (await numberedFolders(content)).map(async ({ number, folder }) => ({
      number,
      ...(await readYamlFile(join(folder, "chapter.yaml"), headingSchema)),
      lessons: await summaries(await numberedFolders(folder), "lesson.mdx"),
    })),
  );
  return chapters.filter(({ lessons }) => lessons.length > 0);
}

export async function readLesson(slug: string, content = CONTENT): Promise<Lesson> {
  const found = (await lessonFolders(content)).find((lesson) => lesson.slug === slug);
  if (!found) throw new ContentError(content, null, `there is no lesson "${slug}"`);
  return readLessonFolder(slug, found.folder);
}

export async function referenceTopics(content = CONTENT): Promise<string[]> {
  return existsSync(join(content, REFERENCE)) ? subfolders(join(content, REFERENCE)) : [];
}

export async function listReference(content = CONTENT): Promise<LessonSummary[]> {
  const topics = (await referenceTopics(content)).map((slug) => ({ slug, folder: join(content, REFERENCE, slug) }));
  return summaries(topics, "page.mdx");
}

export function readReference(slug: string, content = CONTENT): Promise<Page> {
  return readPage(slug, join(content, REFERENCE, slug), "page.mdx", "project");
}

/** In order. The playground begins with the first. */
export async function readPlaygroundTemplates(content = CONTENT): Promise<PlaygroundTemplate[]> {
  return Promise.all(
    (await numberedFolders(join(content, PLAYGROUND))).map(async ({ slug, folder }) => ({
      slug,
      folder,
      ...(await readYamlFile(join(folder, "template.yaml"), headingSchema)),
      starter: await readProject(join(folder, "starter")),
    })),
  );
}
