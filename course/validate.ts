import { visit } from "unist-util-visit";
import { ContentError } from "./content-error";
import { CONTENT, lessonFolders, readCourse, readReference, referenceTopics } from "./index";
import { readLessonFolder } from "./lesson";
import type { Page } from "./types";

const FIXED_ROUTES = ["/", "/playground/", "/reference/"];

function anchorsOf({ tree }: Page): string[] {
  const anchors: string[] = [];
  visit(tree, "heading", ({ data }) => void anchors.push((data as { hProperties: { id: string } }).hProperties.id));
  return anchors;
}

function brokenLinks(route: string, page: Page, targets: Set<string>): ContentError[] {
  const faults: ContentError[] = [];
  visit(page.tree, ["link", "definition"], (node) => {
    if (!("url" in node) || node.url.startsWith("https://")) return;
    if (targets.has(node.url.startsWith("#") ? route + node.url : node.url)) return;
    const reason = `the link to ${node.url} leads to no page or heading (an example's URL belongs in backticks)`;
    faults.push(new ContentError(page.file, node.position?.start.line ?? null, reason));
  });
  return faults;
}

/** Reads all of the content, and returns every fault in it: the first of each page, and each broken link. */
export async function contentFaults(content = CONTENT): Promise<ContentError[]> {
  const faults: ContentError[] = [];
  const attempt = <Result>(work: Promise<Result>): Promise<Result | null> =>
    work.catch((error: unknown) => {
      if (!(error instanceof ContentError)) throw error;
      if (!faults.some(({ message }) => message === error.message)) faults.push(error);
      return null;
    });

  await attempt(readCourse(content));
  const pages = new Map<string, Page | null>();
  for (const { slug, folder } of (await attempt(lessonFolders(content))) ?? []) {
    pages.set(`/learn/${slug}/`, await attempt(readLessonFolder(slug, folder)));
  }
  for (const topic of await referenceTopics(content)) {
    pages.set(`/reference/${topic}/`, await attempt(readReference(topic, content)));
  }

  const targets = new Set([...FIXED_ROUTES, ...pages.keys()]);
  for (const [route, page] of pages)
    for (const anchor of page ? anchorsOf(page) : []) targets.add(`${route}#${anchor}`);
  return [...faults, ...[...pages].flatMap(([route, page]) => (page ? brokenLinks(route, page, targets) : []))];
}
