import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, roundtrip } from "../fixtures/command";

async function newLesson(content, slug, edits = {}) {
  const { out } = await roundtrip("new", `tea-room/${slug}`, "--content", content);
  const folder = /^Made (\S+)$/m.exec(out)[1];
  for (const [path, [from, to]] of Object.entries(edits)) {
    writeFileSync(join(folder, path), readFileSync(join(folder, path), "utf8").replace(from, to));
  }
  return folder;
}

test("a new lesson passes on both engines, and a prediction on which they differ does not", async () => {
  const content = folderWith();
  await newLesson(content, "sound");
  await newLesson(content, "split", { "starter/views.ts": ['get("drink", "water")', 'require("drink")'] });
  const { code, out } = await roundtrip("check", "--content", content);
  expect(out.split("\n").map((line) => line.trim())).toEqual([
    "ok   sound",
    "FAIL split",
    "the prediction no-drink",
    'The answer is "An error" on mini and "Water" on django.',
    "",
    "20 passed, 1 failed",
  ]);
  expect(code).toBe(1);
});

test("each kind of fault is reported, and none stops the other lessons", async () => {
  const content = folderWith();
  const faults = {
    unreadable: [{ "checks.yaml": ["status: 200", "stauts: 200"] }, /checks\.yaml:\d+: .*stauts: unknown key/],
    solution: [
      { "solution/views.ts": ["cups of", "mugs of"] },
      /the solution, with --seed 7\n.*\n\s+> GET \/order\/.*\n\s+Expected the body.*mugs of/,
    ],
    uncaught: [
      { "checks.yaml": ["check: single", "check: Several cups are counted"] },
      /It passes "Several cups are counted"/,
    ],
    symptom: [{ "checks.yaml": ["startsWith: 1 cups", "startsWith: 2 cups"] }, /`when` does not hold:\n.*`2 cups`/],
    demo: [{ "demos.yaml": ["/order/?drink=tea", "/gone/"] }, /the demo one-tea\n[\s\S]*got `404 Not Found`/],
    choices: [
      { "demos.yaml": ["min: 400", "min: 200"] },
      /Exactly one choice must hold, but "An error" and "Water" do/,
    ],
    quote: [{ "lesson.mdx": ["\nOne tea,", "\nTwo teas,"] }, /lesson\.mdx:\d+: the demo does not show\n\s+Two teas/],
    typo: [{ "checks.yaml": ["{cups} cups", "{mugs} cups"] }, /is itself at fault[\s\S]*named `mugs`/],
  };
  for (const [slug, [edits]] of Object.entries(faults)) await newLesson(content, slug, edits);
  const solved = await newLesson(content, "solved");
  cpSync(join(solved, "solution"), join(solved, "starter"), { recursive: true });
  await newLesson(content, "sound");

  const { code, out } = await roundtrip("check", "--content", content, "--engine", "mini", "--seed", "7");
  const reportOf = (slug) => out.split(/^(?=FAIL|ok)/m).find((report) => report.startsWith(`FAIL ${slug}\n`));
  for (const [slug, [, report]] of Object.entries(faults)) expect(reportOf(slug)).toMatch(report);
  expect(reportOf("solved")).toContain("It passes every check");
  expect(out).toMatch(/^ok {3}sound\n\n\d+ passed, 10 failed$/m);
  expect(code).toBe(1);
});

test("a lesson is named by its slug or its folder, and an unknown name is an error", async () => {
  const content = folderWith();
  const folder = await newLesson(content, "first-cup");
  await newLesson(content, "second-cup");
  const check = (...names) => roundtrip("check", ...names, "--content", content, "--engine", "mini");
  expect(await check("first-cup", folder)).toEqual({ code: 0, out: "ok   first-cup\n\n5 passed, 0 failed", err: "" });
  expect(await check("second")).toMatchObject({ code: 2, err: expect.stringContaining("Did you mean second-cup?") });
});

test("`new` numbers lessons in turn, and refuses a slug that is taken or malformed", async () => {
  const content = folderWith();
  await newLesson(content, "green");
  expect(await newLesson(content, "black")).toBe(join(content, "01-tea-room", "02-black"));
  for (const [name, cause] of [
    ["other/green", "already a lesson"],
    ["../escape", "not CHAPTER/SLUG"],
    ["tea-room/01-red", "belongs to 01-green"],
  ]) {
    expect(await roundtrip("new", name, "--content", content)).toMatchObject({
      code: 2,
      err: expect.stringContaining(cause),
    });
  }
  expect(existsSync(join(content, "02-other"))).toBe(false);
});
