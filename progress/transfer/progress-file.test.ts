import { afterEach, expect, test, vi } from "vitest";
import { tabOn } from "../fixtures/belongings";
import version1 from "../fixtures/progress-file-1.json";
import { findConflicts, mergeProgress } from "./merge-progress";
import { exportProgress, parseProgressFile } from "./progress-file";

const STARTER = [{ path: "views.py", text: "pass\n" }];
const KEY = "work:menu:python";
const NONE = new Set<string>();

afterEach(() => vi.useRealTimers());

const parse = (content) =>
  parseProgressFile(Buffer.from(content.format ? JSON.stringify(content) : content), "mine.json");
const fileOf = (tab) => parse(exportProgress(tab).file);

function tabWith(text: string, at: number) {
  const tab = tabOn();
  vi.setSystemTime(at);
  tab.shelf.open("menu", "python", STARTER).write("views.py", text);
  return tab;
}

/** The code, then its earlier versions. */
function versions({ storage }): string[] {
  const state = tabOn(storage).shelf.open("menu", "python", STARTER).store.getState();
  return [state, ...state.earlier].map(({ files }) => files[0].text);
}

test("version 1 of the file is imported whole, and exported as it came", () => {
  const tab = tabOn();
  expect(mergeProgress(parse(version1), tab, NONE)).toEqual({ taken: 1, kept: 0, projects: 1, newlyDone: 1 });
  expect({ ...fileOf(tabOn(tab.storage)), exportedAt: version1.exportedAt }).toEqual(version1);
  expect(mergeProgress(parse(version1), tab, NONE)).toEqual({ taken: 0, kept: 0, projects: 0, newlyDone: 0 });
});

test("a file that an editor saved again is the same file", () => {
  const text = `\uFEFF${JSON.stringify(version1, null, 2).replaceAll("\n", "\r\n")}`;
  expect([parse(text), parse(Buffer.from(text, "utf16le"))]).toEqual([version1, version1]);
});

test("progress is combined, and the lesson last opened here stays", () => {
  const tab = tabOn();
  tab.progress.record("first-view", { passed: { typescript: 5 } });
  tab.progress.visit("menu");
  mergeProgress(parse(version1), tab, NONE);
  expect(tab.progress.store.getState()).toEqual({
    lessons: { "first-view": { passed: { typescript: 5, python: 1893456000000 }, hintsShown: 2 } },
    lastLesson: "menu",
  });
});

test("newer code in the file is taken without a question, and the older is kept", () => {
  const [here, file] = [tabWith("old", 1000), fileOf(tabWith("new", 2000))];
  expect(findConflicts(file, here)).toEqual([]);
  mergeProgress(file, here, NONE);
  expect(versions(here)).toEqual(["new", "old"]);
});

test.each([
  [[], ["new", "old"]],
  [[KEY], ["old", "new"]],
])("newer code here is asked about; replacing %j leaves %j", (replace, expected) => {
  const [file, here] = [fileOf(tabWith("old", 1000)), tabWith("new", 2000)];
  expect(findConflicts(file, here)).toEqual([{ key: KEY, id: "menu", language: "python", hereAt: 2000, fileAt: 1000 }]);
  mergeProgress(file, here, new Set(replace));
  expect(versions(here)).toEqual(expected);
});

test("a starter never displaces work, whichever is newer", () => {
  const [worked, reset] = [tabWith("mine", 1000), tabWith("pass\n", 2000)];
  const [fromWorked, fromReset] = [fileOf(worked), fileOf(reset)];
  mergeProgress(fromReset, worked, NONE);
  mergeProgress(fromWorked, reset, NONE);
  expect([versions(worked), versions(reset)]).toEqual([["mine"], ["mine"]]);
});

test("work that storage refused is exported too, and unreadable work is counted", () => {
  const tab = tabOn();
  tab.storage.set("work:other:python", "{");
  tab.storage.fault = "full";
  tab.shelf.open("menu", "python", STARTER).write("views.py", "unsaved");
  const { file, unreadable } = exportProgress(tab);
  expect([file.work[0].record.files[0].text, unreadable]).toEqual(["unsaved", 1]);
});

test("when storage fills up halfway, nothing is changed", () => {
  const tab = tabWith("mine", 1000);
  const before = new Map(tab.storage.values);
  const set = tab.storage.set.bind(tab.storage);
  tab.storage.set = (key, value) => {
    if (key.startsWith("work:first-cookie")) throw new DOMException("Refused.", "QuotaExceededError");
    set(key, value);
  };
  expect(() => mergeProgress(parse(version1), tab, NONE)).toThrow("storage is full");
  expect(tab.storage.values).toEqual(before);
});

const TEXT = JSON.stringify(version1);

test.each([
  ["is not a progress file", ""],
  ["is not a progress file", "null"],
  ["is not a progress file", '{"name":"package"}'],
  ["damaged or cut short", TEXT.slice(0, 200)],
  ["newer version", { ...version1, version: 2 }],
  ["damaged at `lessons.0.slug`", TEXT.replace("first-view", "__proto__")],
  ["`../dot.gif` is not a path inside", TEXT.replace("static/", "../")],
])("a file is refused: %s", (reason, content) => {
  expect(() => parse(content)).toThrow(reason);
});
