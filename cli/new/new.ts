import { cp, readFile, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { stringify } from "yaml";
import { lessonFolders } from "@/course";
import { subfolders } from "@/course/project-folder";
import { packageRoot } from "@/runtime/sandbox/package-root";
import { CommandError } from "../command-error";
import type { Terminal } from "../terminal";

const NAME = /^(?:(\d+)-)?([a-z0-9]+(?:-[a-z0-9]+)*)$/;

type FolderName = { number: number | null; slug: string };

/** Copies the model lesson to the end of a chapter, which is made if it is new. Nothing is ever overwritten. */
export async function createLesson(name: string, content: string, terminal: Terminal): Promise<void> {
  const [chapter, lesson, extra] = name
    .replace(/[\\/]$/, "")
    .split(/[\\/]/)
    .map(parseName);
  if (!chapter || !lesson || extra !== undefined) {
    throw new CommandError(
      `"${name}" is not CHAPTER/SLUG. Use small letters, digits and hyphens, as in cookies/cookie-banners.`,
    );
  }
  const namesake = (await lessonFolders(content)).find(({ slug }) => slug === lesson.slug);
  if (namesake) throw new CommandError(`There is already a lesson "${lesson.slug}", in ${namesake.folder}.`);

  const chapters = await subfolders(content);
  const existing = chapters.find((folder) => /^\d+-/.test(folder) && parseName(folder)?.slug === chapter.slug);
  const chapterFolder = join(content, existing ?? numbered(chapter, chapters));
  const folder = join(chapterFolder, numbered(lesson, existing ? await subfolders(chapterFolder) : []));

  try {
    await cp(join(packageRoot(), "content", "template"), folder, {
      recursive: true,
      force: false,
      errorOnExist: true,
    });
    const page = join(folder, "lesson.mdx");
    await writeFile(
      page,
      (await readFile(page, "utf8")).replace(/^title: .*\r?\n/m, stringify({ title: titleOf(lesson) })),
    );
    if (!existing) {
      const heading = { title: titleOf(chapter), description: "Say in one sentence what this chapter teaches." };
      await writeFile(join(chapterFolder, "chapter.yaml"), stringify(heading), { flag: "wx" });
    }
  } catch (error) {
    throw new CommandError(`Cannot write ${folder}: ${(error as Error).message}`);
  }
  if (!existing) terminal.out(`Made the chapter ${basename(chapterFolder)}`);
  terminal.out(`Made ${folder}\nProve it with: roundtrip check ${lesson.slug}`);
}

function parseName(text: string): FolderName | null {
  const [, number, slug] = NAME.exec(text) ?? [];
  return slug ? { number: number ? Number(number) : null, slug } : null;
}

function numbered({ number, slug }: FolderName, siblings: string[]): string {
  const taken = siblings.map((sibling) => parseName(sibling)?.number ?? 0);
  const holder = siblings.find((_, index) => taken[index] === number);
  if (holder)
    throw new CommandError(`The number ${number} belongs to ${holder}. Leave it out to get the next free one.`);
  return `${String(number ?? Math.max(0, ...taken) + 1).padStart(2, "0")}-${slug}`;
}

function titleOf({ slug }: FolderName): string {
  return slug.charAt(0).toUpperCase() + slug.slice(1).replaceAll("-", " ");
}
