import { expect, test } from "vitest";
import { tabOn } from "./fixtures/belongings";
import { MemoryStorage } from "./fixtures/memory-storage";
import version1 from "./fixtures/version-1.json";
import { projectWorkId, USUAL_SETTING } from "./project-record";

const FILES = [{ path: "views.py", text: "pass\n" }];
const DRAFT = { ...USUAL_SETTING, name: "Shop", starters: { python: FILES } };
const names = ({ library }) => library.projects.map(({ record }) => record.name).sort();
const edit = ({ shelf }, id) => shelf.open(projectWorkId(id), "python", FILES).write("views.py", "mine");

test("version 1 of a project's record is read", () => {
  expect(tabOn(new MemoryStorage(version1)).library.projects).toMatchObject([
    { id: "0a1b2c3d4e5f", record: { name: "Tea shop", starters: { python: FILES } } },
  ]);
});

test("opening a thing again gives the same project until that is edited, and then a second", () => {
  const tab = tabOn();
  const id = tab.library.add(DRAFT);
  expect(tab.library.add(DRAFT)).toBe(id);
  edit(tab, id);
  expect(tab.library.add(DRAFT)).not.toBe(id);
  expect(names(tabOn(tab.storage))).toEqual(["Shop", "Shop (2)"]);
  expect(tab.shelf.filesOf(projectWorkId(id), "python")).toEqual([{ path: "views.py", text: "mine" }]);
});

test("a deleted project leaves nothing, and does not come back with the next page", () => {
  const tab = tabOn();
  const id = tab.library.add(DRAFT);
  edit(tab, id);
  tab.library.remove(id);
  tab.shelf.open("playground", "python", FILES);
  tab.library.refresh();
  expect([names(tab), tab.storage.keys()]).toEqual([[], []]);
});

test("a tab that is still at work on a project keeps it, when another deletes it", () => {
  const tab = tabOn();
  const id = tab.library.add(DRAFT);
  tabOn(tab.storage).library.remove(id);
  edit(tab, id);
  tab.library.refresh();
  expect(names(tabOn(tab.storage))).toEqual(["Shop"]);
});

test("work whose project record is damaged is recovered, and a later release's record is left alone", () => {
  const tab = tabOn();
  const id = tab.library.add(DRAFT);
  edit(tab, id);
  tab.storage.set(`project:${id}`, '{"version":2}');
  expect([names(tabOn(tab.storage)), tab.storage.get(`project:${id}`)]).toEqual([[], '{"version":2}']);
  tab.storage.set(`project:${id}`, "{");
  expect(names(tabOn(tab.storage))).toEqual(["Recovered project"]);
});

test.each(["full", "blocked"] as const)("with %s storage, a project lasts for the tab and is stored later", (fault) => {
  const tab = tabOn();
  tab.storage.fault = fault;
  tab.library.add(DRAFT);
  tab.library.refresh();
  expect(tab.library.projects).toMatchObject([{ stored: false }]);
  tab.storage.fault = null;
  tab.library.refresh();
  expect(names(tabOn(tab.storage))).toEqual(["Shop"]);
});
