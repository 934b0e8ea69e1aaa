import { expect, test } from "vitest";
import { createStore } from "zustand/vanilla";
import { MemoryStorage } from "@/progress/fixtures/memory-storage";
import { Work } from "@/progress/work";
import { FileEdits } from "./file-edits";

const STARTER = [
  { path: "views.py", text: "views" },
  { path: "urls.py", text: "urls" },
];

function open(storage = new MemoryStorage()) {
  const store = createStore(() => ({ path: "views.py" }));
  const work = new Work(storage, "work:playground:python", STARTER);
  const edits = new FileEdits({ work, store, language: "python", open: (path) => store.setState({ path }) });
  return { storage, work, store, edits, paths: () => work.files.map(({ path }) => path) };
}

test.each([
  [(edits) => edits.add("/forms.py"), ["views.py", "urls.py", "forms.py"]],
  [(edits) => edits.rename("views.py", "Views.py"), ["Views.py", "urls.py"]],
  [(edits) => edits.delete("views.py"), ["urls.py"]],
])("an edit is made, and undone: %#", (edit, expected) => {
  const { edits, work, store, paths } = open();
  edit(edits);
  expect(paths()).toEqual(expected);
  edits.undo();
  expect([work.files, store.getState().path]).toEqual([STARTER, "views.py"]);
});

test("a rename never replaces another file", () => {
  const { edits, work } = open();
  expect(edits.rename("views.py", "urls.py")).toContain("already");
  expect(work.files).toEqual(STARTER);
});

test("undo never takes back later typing, and a deleted file is still an earlier version after a reload", () => {
  const { edits, work, storage } = open();
  work.write("views.py", "mine");
  edits.delete("views.py");
  work.write("urls.py", "typed later");
  edits.undo();
  expect(work.files).toEqual([{ path: "urls.py", text: "typed later" }]);
  expect(open(storage).work.store.getState().earlier[0].files[0]).toEqual({ path: "views.py", text: "mine" });
});
