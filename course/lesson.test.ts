import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { visit } from "unist-util-visit";
import { expect, onTestFinished, test } from "vitest";
import { readLesson } from "./index";
import { typescriptName } from "./typescript-name";
import { contentFaults } from "./validate";

const FRONT = "---\ntitle: Tea\ndescription: About tea.\n---\n";
const EXERCISE = "\n\n<Exercise>\nDo it.\n\n<Hint>One.</Hint>\n<Hint>Two.</Hint>\n</Exercise>\n";
const LESSON = "01-start/01-tea/";

function content(prose, files = {}) {
  const root = mkdtempSync(join(tmpdir(), "roundtrip-content-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const all = {
    "../chapter.yaml": "title: Start\ndescription: First things.\n",
    "lesson.mdx": FRONT + prose + EXERCISE,
    "checks.yaml":
      "checks:\n  - title: Answers\n    steps:\n      - request: { url: / }\n        expect: { status: 200 }\n",
    "starter/urls.py": "",
    "starter/urls.ts": "",
    "starter/views.py": readFixture("views.py"),
    "starter/views.ts": "// Pours.\nexport function pourTea() {\n  return 1;\n}\n\nconst other = 2;\n",
    "solution/views.ts": "",
    ...files,
  };
  for (const [path, text] of Object.entries(all)) {
    mkdirSync(dirname(join(root, LESSON, path)), { recursive: true });
    writeFileSync(join(root, LESSON, path), text);
  }
  return root;
}

function readFixture(name) {
  return readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");
}

async function faults(prose, files) {
  const root = content(prose, files);
  return (await contentFaults(root)).map(({ message }) => message.replace(join(root, LESSON), ""));
}

test("a space at the end of a fence's first line changes nothing", async () => {
  expect(await faults("```text diagram \nbrowser -> server\n```")).toEqual([]);
});

test("a sample is cut from the starter in both languages, with what stands above it", async () => {
  const { tree } = await readLesson("tea", content('<Code file="views" name="pour_tea" />'));
  const samples = [];
  visit(tree, "code", ({ lang, value }) => void samples.push([lang, value]));
  expect(samples).toEqual([
    ["typescript", "// Pours.\nexport function pourTea() {\n  return 1;\n}"],
    ["python", readFixture("views.py").split("\n\n\n")[1]],
  ]);
});

test("an inline request becomes a demo, and a fence quotes it", async () => {
  const prose = 'Try <Send demo="pour" url="/tea/" status="404" />.\n\n```http from=pour\nDate: … GMT\n```';
  const { demos, quotes } = await readLesson("tea", content(prose));
  expect(demos).toEqual({ pour: { steps: [{ request: { url: "/tea/" }, expect: { status: 404 } }] } });
  expect(quotes).toEqual([{ demo: "pour", lines: ["Date:", "GMT"], line: 7, language: null }]);
});

test("a sound lesson has no faults, however it was saved", async () => {
  const saved = Buffer.from(`\uFEFF${FRONT}## Why\n\n[Up](#why)${EXERCISE}`.replaceAll("\n", "\r\n"), "utf16le");
  expect(await faults("", { "lesson.mdx": saved })).toEqual([]);
});

test.each([
  ["Text.\n\n<Sned />", {}, /^lesson\.mdx:7: there is no element <Sned>/],
  ["<Note>\nNever closed.", {}, /^lesson\.mdx:5: .*closing tag/],
  ["A {brace}.", {}, /^lesson\.mdx:5: .*no imports or expressions/],
  ['<Send demo="gone" />', {}, /^lesson\.mdx:5: demos\.yaml has no demo "gone"/],
  ['<Code file="views" name="brew" />', {}, /^lesson\.mdx:5: views\.ts declares no "brew"/],
  ["```json\n{}\n```", {}, /^lesson\.mdx:5: a fence must name the demo/],
  ["\n[Next](/learn/coffee/)", {}, /^lesson\.mdx:6: the link to \/learn\/coffee\/ leads to no page/],
  ["[Here](/learn/tea/#nowhere)", {}, /^lesson\.mdx:5: the link/],
  ["", { "lesson.mdx": "---\ntitle: Tea\ndescription: D\npanels: [jar]\n---\n" }, /^lesson\.mdx:4: /],
  ["", { "lesson.mdx": `${FRONT}No task.` }, /^lesson\.mdx:5: a lesson has one <Exercise>/],
  ["", { "checks.yaml": "checks:\n  - title: A\n    steps:\n      - reqest: { url: / }\n" }, /^checks\.yaml:4: /],
  ["", { "mistakes/cold/views.ts": "" }, /^checks\.yaml:1: mistakes\/cold\/ has no entry/],
])("a malformed lesson is reported with its file and line: %j %j", async (prose, files, message) => {
  expect(await faults(prose, files)).toEqual([expect.stringMatching(message)]);
});

test("names follow the rule from Python to TypeScript", () => {
  const python = "response.set_cookie require_POST SESSION_COOKIE_AGE getlist get_object_or_404 __init__";
  expect(typescriptName(python)).toBe(
    "response.setCookie requirePOST SESSION_COOKIE_AGE getlist getObjectOr404 __init__",
  );
});
