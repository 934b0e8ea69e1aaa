import { expect, test } from "vitest";
import { compareRows, compareShelf, hasChanged } from "./server-changes";

test("rows are matched by their first column", () => {
  const rows = compareRows(
    [
      [1, "a"],
      [2, "B"],
      [4, "d"],
    ],
    [
      [1, "a"],
      [2, "b"],
      [3, "c"],
    ],
  );
  expect(rows.map(({ cells, mark }) => [cells[0], mark])).toEqual([
    [1, null],
    [2, "changed"],
    [4, "added"],
    [3, "removed"],
  ]);
});

test("a row that moves into view in a table that is cut short is not called new", () => {
  const table = (rows, rowCount) => ({ name: "t", columns: ["id"], rows, rowCount });
  const marks = compareShelf(table([[2], [3]], 8), [table([[1], [2]], 9)]).map(({ mark }) => mark);
  expect(marks).toEqual([null, null, "removed"]);
  expect(hasChanged(table([[1], [2]], 10), [table([[1], [2]], 9)])).toBe(true);
});
