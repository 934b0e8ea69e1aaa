import { expect, test } from "vitest";
import { objectionTo, tidyPath } from "./file-names";

const judge = (typed) => objectionTo(tidyPath(typed), ["views.py", "templates/list.html"], "python");

test.each([
  [" /templates\\about us.html ", "templates/about us.html"],
  ["./static/cafe\u0301.css", "static/café.css"],
  ["static/page.ts", "static/page.ts"],
  ["模型.py", "模型.py"],
])("%j names the file %s", (typed, path) => {
  expect([tidyPath(typed), judge(typed)]).toEqual([path, null]);
});

test.each([
  ["", "Give the file a name"],
  ["templates/", "Give the file a name"],
  ["../views.py", "not a path inside"],
  ["a//b.py", "not a path inside"],
  ["what?.py", "cannot hold"],
  ["Views.py", "already a file `views.py`"],
  ["templates", "already a file `templates/list.html`"],
  ["views.py/more.py", "already a file `views.py`"],
  [".env", "keep for themselves"],
  ["aux.py", "keep for themselves"],
  ["forms.ts", "would be TypeScript"],
  ["x".repeat(201), "at most 200"],
])("%j is refused", (typed, objection) => {
  expect(judge(typed)).toContain(objection);
});
