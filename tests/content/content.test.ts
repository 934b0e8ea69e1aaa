import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { visit } from "unist-util-visit";
import { expect, onTestFinished, test } from "vitest";
import { listReference, readCourse, readLesson, readPlaygroundTemplates, readReference } from "@/course";
import { contentFaults } from "@/course/validate";
import { decodeUtf8 } from "@/runtime/protocol/bytes";
import { languageOfPath, overlay } from "@/runtime/protocol/project";
import { nodePlatform } from "@/runtime/sandbox/node";

// A page that cannot be read fails the first test, and need not fail the others too.
const readable = async (pages) => (await Promise.all(pages.map((page) => page.catch(() => [])))).flat();
const lessons = await readable(
  (await readCourse()).flatMap((chapter) => chapter.lessons).map(({ slug }) => readLesson(slug)),
);
const references = await readable((await listReference()).map(({ slug }) => readReference(slug)));

test("every page is well formed, and every internal link leads somewhere", async () => {
  expect((await contentFaults()).map(({ message }) => message)).toEqual([]);
});

test("every lesson has a request to send, two hints, several checks and a foreseen mistake", () => {
  const lacking = lessons.filter(({ tree, demos, checks, mistakes }) => {
    let hints = 0;
    visit(tree, { name: "Hint" }, () => void hints++);
    return Object.keys(demos).length < 1 || hints < 2 || checks.checks.length < 3 || Object.keys(mistakes).length < 1;
  });
  expect(lessons).not.toHaveLength(0);
  expect(lacking.map(({ slug }) => slug)).toEqual([]);
});

test("no failed check shows a learner a regular expression or an expression of ours", () => {
  const unworded = (node) => {
    if (typeof node !== "object" || node === null) return [];
    const own = (node.matches ?? node.pattern) && !node.inWords ? [node.matches ?? node.pattern] : [];
    return [...own, ...[node.that ?? []].flat(), ...Object.values(node).flatMap(unworded)];
  };
  const shown = lessons.flatMap(({ slug, checks }) =>
    checks.checks
      .flatMap(({ steps }) => steps)
      .flatMap(({ expect, capture = {} }) => [
        expect,
        ...Object.values(capture).map((source) => ({ pattern: source.body, ...source })),
      ])
      .flatMap(unworded)
      .map((source) => `${slug}: ${source}`),
  );
  expect(shown).toEqual([]);
});

test("the editor's types find no fault in any starter, solution or reference example", async () => {
  const root = mkdtempSync(join(tmpdir(), "roundtrip-types-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const write = (path, text) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  };
  const projects = [
    ...lessons.flatMap(({ slug, starter, solution }) => [
      [`${slug}/starter`, starter],
      [`${slug}/solution`, overlay(starter, solution)],
    ]),
    ...references.map(({ slug, starter }) => [`reference/${slug}`, starter]),
    ...(await readPlaygroundTemplates()).map(({ slug, starter }) => [`playground/${slug}`, starter]),
  ];
  for (const [folder, { files }] of projects) {
    for (const { path, text } of files) if (languageOfPath(path) === "typescript") write(join(folder, path), text);
  }
  const types = JSON.parse(decodeUtf8(await (await nodePlatform.assets()).read("mini/types.json")));
  for (const [url, text] of Object.entries(types)) write(url.replace("file:///", ""), text);
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: "es2023",
    module: "esnext",
    moduleResolution: "bundler",
    moduleDetection: "force",
    skipLibCheck: true,
    types: [],
  };
  write("tsconfig.json", JSON.stringify({ compilerOptions }));

  const tsc = spawnSync(resolve("node_modules/.bin/tsc"), ["--pretty", "false"], { cwd: root, encoding: "utf8" });
  expect(tsc.stdout.split("\n").filter((line) => /^\S/.test(line))).toEqual([]);
  expect(tsc.status).toBe(0);
});
