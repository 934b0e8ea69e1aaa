import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, join, resolve, sep } from "node:path";
import { lessonFolders, readReference, referenceTopics } from "@/course";
import { readLessonFolder } from "@/course/lesson";
import { readPage } from "@/course/page";
import { isLitter } from "@/course/project-files";
import type { Lesson, Page } from "@/course/types";
import { CommandError } from "../command-error";

export type Target = { name: string; folder: string; read(): Promise<Lesson | Page> };

/** The pages that `names` stand for, or all of them. A folder stands for every page inside it. */
export async function findTargets(names: string[], content: string): Promise<Target[]> {
  const lessons = (await lessonFolders(content)).map(({ slug, folder }) => lessonAt(slug, folder));
  const topics = (await referenceTopics(content)).map((topic) => ({
    name: `reference/${topic}`,
    folder: join(content, "reference", topic),
    read: () => readReference(topic, content),
  }));
  const all = [...lessons, ...topics];
  if (all.length === 0 && names.length === 0) throw new CommandError(`There are no lessons in ${content}.`);
  const chosen = names.length === 0 ? all : names.flatMap((name) => targetsNamed(name, all, content));
  return [...new Set(chosen)];
}

function lessonAt(slug: string, folder: string): Target {
  return { name: slug, folder, read: () => readLessonFolder(slug, folder) };
}

function targetsNamed(name: string, all: Target[], content: string): Target[] {
  const exact = all.filter((target) => target.name === name || basename(target.folder) === name);
  if (exact.length > 0) return exact.slice(0, 1);
  const folders = [resolve(name), resolve(content, name)];
  const inside = all.filter((target) =>
    folders.some((folder) => (resolve(target.folder) + sep).startsWith(folder + sep)),
  );
  if (inside.length > 0) return inside;

  const slug = basename(resolve(name)).replace(/^\d+-/, "");
  if (existsSync(join(name, "lesson.mdx"))) return [lessonAt(slug, name)];
  if (existsSync(join(name, "page.mdx"))) {
    return [{ name: `reference/${slug}`, folder: name, read: () => readPage(slug, name, "page.mdx", "project") }];
  }
  // Unpacking an archive leaves one more folder around a lesson.
  const isFolder = statSync(name, { throwIfNoEntry: false })?.isDirectory();
  const [wrapped, other] = isFolder ? readdirSync(name).filter((entry) => !isLitter(entry)) : [];
  if (wrapped && !other && statSync(join(name, wrapped)).isDirectory()) {
    return targetsNamed(join(name, wrapped), all, content);
  }
  const similar = all.filter((target) => target.name.includes(slug)).map((target) => target.name);
  const hint = similar.length > 0 ? ` Did you mean ${similar.slice(0, 5).join(", ")}?` : "";
  throw new CommandError(`There is no lesson "${name}" in ${content}.${hint}`);
}
