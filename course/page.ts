import { existsSync } from "node:fs";
import { join } from "node:path";
import GithubSlugger from "github-slugger";
import type { Root } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import remarkFrontmatter from "remark-frontmatter";
import remarkGfm from "remark-gfm";
import remarkMdx from "remark-mdx";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { visit } from "unist-util-visit";
import { demosSchema } from "@/runtime/checks/schema";
import { EXTENSION_OF, LANGUAGES, type Project } from "@/runtime/protocol/project";
import { ContentError } from "./content-error";
import { expandElements } from "./elements";
import type { PageContext } from "./elements/element";
import { frontMatterOf } from "./front-matter";
import { readFiles, readTextFile } from "./project-folder";
import type { Page } from "./types";
import { readYamlFile } from "./yaml-file";

const parser = unified().use(remarkParse).use(remarkFrontmatter).use(remarkGfm).use(remarkMdx);

function parseMdx(source: string, file: string): Root {
  try {
    return parser.parse(source);
  } catch (error) {
    const { line, reason = String(error) } = error as { line?: number; reason?: string };
    // An element that is never closed has its place only in the text of the message.
    throw new ContentError(file, line ?? Number(/\((\d+):\d+/.exec(reason)?.[1] ?? 1), reason);
  }
}

function nameHeadings(tree: Root): void {
  const slugger = new GithubSlugger();
  visit(tree, "heading", (heading) => {
    // An `<Api>` is there in both spellings, and an anchor needs one.
    const parts = heading.children.filter((child) => !("name" in child && child.name === "TypeScript"));
    heading.data = { ...heading.data, hProperties: { id: slugger.slug(textOf(parts)) } } as typeof heading.data;
  });
}

function lineOf(source: string, pattern: RegExp): number {
  return Math.max(1, source.split("\n").findIndex((line) => pattern.test(line)) + 1);
}

function has({ files }: Project, path: string): boolean {
  return files.some((file) => file.path === path);
}

/** What lessons and reference pages share: prose, a project in both languages, and the demos between them. */
export async function readPage(slug: string, folder: string, mdxName: string, projectName: string): Promise<Page> {
  const file = join(folder, mdxName);
  const source = await readTextFile(file);
  const { title, description, request, panels, open } = frontMatterOf(source, file);

  const starter = { files: await readFiles(join(folder, projectName)) };
  for (const language of LANGUAGES) {
    const extension = EXTENSION_OF[language];
    if (!has(starter, `urls${extension}`))
      throw new ContentError(join(folder, projectName), null, `urls${extension} is missing`);
    if (!has(starter, open) && !has(starter, open + extension)) {
      throw new ContentError(file, lineOf(source, /^open:/), `open: ${projectName}/ has no ${open}${extension}`);
    }
  }

  const demosFile = join(folder, "demos.yaml");
  const page: PageContext = {
    starter,
    written: existsSync(demosFile) ? await readYamlFile(demosFile, demosSchema) : {},
    demos: {},
    quotes: [],
    language: null,
    fault: (node, reason) => new ContentError(file, node.position?.start.line ?? null, reason),
  };
  const tree = expandElements(parseMdx(source, file), page);
  nameHeadings(tree);

  const unused = Object.keys(page.written).find((name) => !Object.hasOwn(page.demos, name));
  if (unused) {
    const line = (await readTextFile(demosFile)).split("\n").findIndex((text) => text.startsWith(`${unused}:`)) + 1;
    throw new ContentError(demosFile, line || null, `${mdxName} does not use the demo "${unused}"`);
  }

  const space = request.indexOf(" ");
  const firstRequest = { method: request.slice(0, space), url: request.slice(space + 1) };
  const { demos, quotes } = page;
  return { slug, folder, file, title, description, tree, panels, open, request: firstRequest, starter, demos, quotes };
}
