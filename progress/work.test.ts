import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { MemoryStorage } from "./fixtures/memory-storage";
import version1 from "./fixtures/version-1.json";
import { Work } from "./work";
import { archiveWork } from "./work-archive";
import { WorkShelf } from "./work-shelf";

const KEY = "work:menu:python";
const STARTER = [
  { path: "views.py", text: "one\ntwo\nthree\n" },
  { path: "urls.py", text: "routes\n" },
];
const NEW_STARTER = [{ path: "views.py", text: "rewritten\n" }];

const open = (storage: MemoryStorage, starter = STARTER) => new Work(storage, KEY, starter);
const views = (holder: { files: { path: string; text?: string }[] }) =>
  holder.files.find(({ path }) => path === "views.py")?.text;
const state = (work: Work) => work.store.getState();

test("opening a lesson stores nothing, and an edit is stored at once", () => {
  const storage = new MemoryStorage();
  const work = open(storage);
  expect(storage.keys()).toEqual([]);
  work.write("views.py", "mine");
  expect(views(open(storage))).toBe("mine");
});

test("version 1 of the stored format is read, and its starter is recognised", () => {
  const work = new Work(new MemoryStorage(version1), "work:first-cookie:python", [
    { path: "views.py", text: "pass\n" },
  ]);
  expect(work.files).toEqual([
    { path: "views.py", text: 'mine = "茶"\n' },
    { path: "static/dot.gif", base64: "R0lG" },
  ]);
  expect(state(work).starter).toBe(work.starterFingerprint);
  expect(state(work).earlier.map(views)).toEqual(["first = 1\n"]);
});

test("a reset can be undone after a second reset, further typing and a reload, and the typing is kept too", () => {
  const storage = new MemoryStorage();
  const work = open(storage);
  work.write("views.py", "first try");
  work.reset();
  work.reset();
  expect(work.files).toEqual(STARTER);
  work.write("views.py", "second try");

  const reloaded = open(storage);
  reloaded.restore(state(reloaded).earlier[0]);
  expect(views(reloaded)).toBe("first try");
  expect(state(reloaded).earlier.map(views)).toEqual(["second try"]);
});

describe("two tabs that have not heard of each other", () => {
  test("keep both edits when these are to different lines or files", () => {
    const storage = new MemoryStorage();
    const [a, b] = [open(storage), open(storage)];
    a.write("views.py", "ONE\ntwo\nthree\n");
    a.write("forms.py", "new file");
    b.write("views.py", "one\ntwo\nTHREE\n");
    a.sync();
    expect(views(a)).toBe("ONE\ntwo\nTHREE\n");
    expect(b.files.map(({ path }) => path)).toContain("forms.py");
    expect(state(b).earlier).toEqual([]);
  });

  test("keep the other's code as an earlier version when both changed one line", () => {
    const storage = new MemoryStorage();
    const [a, b] = [open(storage), open(storage)];
    a.write("views.py", "from a\ntwo\nthree\n");
    b.write("views.py", "from b\ntwo\nthree\n");
    expect(views(b)).toBe("from b\ntwo\nthree\n");
    expect(state(b).event).toBe("other-tab");
    expect(state(open(storage)).earlier.map(views)).toEqual(["from a\ntwo\nthree\n"]);
  });

  test("keep a file that one deleted and the other edited", () => {
    const storage = new MemoryStorage();
    const [a, b] = [open(storage), open(storage)];
    a.write("views.py", "edited");
    b.setFiles(STARTER.slice(1));
    expect(views(b)).toBe("edited");
  });
});

describe("when the starter changes", () => {
  test("the work stays until the learner takes the new starter, and can be restored afterwards", () => {
    const storage = new MemoryStorage();
    open(storage).write("views.py", "mine");
    const work = open(storage, NEW_STARTER);
    expect(views(work)).toBe("mine");
    expect(state(work).starter).not.toBe(work.starterFingerprint);
    work.reset();
    expect(work.files).toEqual(NEW_STARTER);
    expect(state(work).earlier.map(views)).toEqual(["mine"]);
  });

  test("a refused starter is not offered again", () => {
    const storage = new MemoryStorage();
    open(storage).write("views.py", "mine");
    open(storage, NEW_STARTER).keepOverNewStarter();
    const work = open(storage, NEW_STARTER);
    expect([views(work), state(work).starter]).toEqual(["mine", work.starterFingerprint]);
  });

  test("files that were the old starter become the new one", () => {
    const storage = new MemoryStorage();
    open(storage).reset();
    expect(open(storage, NEW_STARTER).files).toEqual(NEW_STARTER);
  });
});

test.each(["full", "blocked"] as const)("with %s storage, work survives navigation and can be downloaded", (fault) => {
  const storage = new MemoryStorage();
  storage.fault = fault;
  const shelf = new WorkShelf(storage);
  shelf.open("menu", "python", STARTER).write("views.py", "mine 茶");
  shelf.open("other", "python", STARTER);
  const work = shelf.open("menu", "python", STARTER);
  expect([views(work), state(work).trouble]).toEqual(["mine 茶", fault]);
  expect(strFromU8(unzipSync(archiveWork(shelf.unsaved()))["menu-python/views.py"])).toBe("mine 茶");

  storage.fault = null;
  work.sync();
  expect([views(open(storage)), state(work).trouble]).toEqual(["mine 茶", null]);
});

test("a record from a later release is never written over", () => {
  const storage = new MemoryStorage({ [KEY]: '{"version":2}' });
  const work = open(storage);
  work.write("views.py", "mine");
  expect([storage.get(KEY), state(work).trouble]).toEqual(['{"version":2}', "newer"]);
});

test.each(["{cut off", "null", '{"version":1,"files":7}'])("the damaged record %s is set aside", (text) => {
  const storage = new MemoryStorage({ [KEY]: text });
  const work = open(storage);
  expect([work.files, state(work).event, storage.get(`damaged:${KEY}`)]).toEqual([STARTER, "damaged", text]);
});
