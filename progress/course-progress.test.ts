import { expect, test } from "vitest";
import { CourseProgress, isDone, lessonToContinue } from "./course-progress";
import { MemoryStorage } from "./fixtures/memory-storage";
import version1 from "./fixtures/version-1.json";

function read(storage: MemoryStorage) {
  const progress = new CourseProgress(storage);
  progress.refresh();
  return progress.store.getState();
}

test("version 1 of the stored format is read", () => {
  expect(read(new MemoryStorage(version1))).toEqual({
    lessons: { "first-view": { passed: { python: 1893456000000 }, hintsShown: 2 } },
    lastLesson: "first-cookie",
  });
});

test("two tabs add to each other's progress, and the first pass keeps its date", () => {
  const storage = new MemoryStorage();
  const [a, b] = [new CourseProgress(storage), new CourseProgress(storage)];
  a.record("menu", { passed: { python: 1 }, hintsShown: 2 });
  b.record("menu", { passed: { python: 5, typescript: 6 } });
  expect(read(storage).lessons.menu).toEqual({ passed: { python: 1, typescript: 6 }, hintsShown: 2 });
});

test("progress lasts for the tab when storage is blocked", () => {
  const storage = new MemoryStorage();
  storage.fault = "blocked";
  const progress = new CourseProgress(storage);
  progress.record("menu", { passed: { python: 1 } });
  progress.refresh();
  expect(isDone(progress.store.getState(), "menu")).toBe(true);
});

test("a damaged record counts as not done", () => {
  expect(isDone(read(new MemoryStorage({ "lesson:menu": "{" })), "menu")).toBe(false);
});

test.each([
  [null, [], "a"],
  ["b", [], "b"],
  ["b", ["b"], "c"],
  ["c", ["b", "c"], "a"],
  ["removed", ["a"], "b"],
  ["c", ["a", "b", "c"], null],
])("after %s, with %j done, the course continues at %s", (lastLesson, done, expected) => {
  const lessons = Object.fromEntries(done.map((slug) => [slug, { passed: { python: 1 }, hintsShown: 0 }]));
  expect(lessonToContinue({ lessons, lastLesson }, ["a", "b", "c"])).toBe(expected);
});
