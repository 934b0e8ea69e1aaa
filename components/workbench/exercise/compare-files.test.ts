import { expect, test } from "vitest";
import { compareFiles } from "./compare-files";

test("changed lines are told apart, and a missing last newline is no difference", () => {
  const yours = [
    { path: "views.py", text: "same\n- mine\n" },
    { path: "urls.py", text: "routes" },
  ];
  const solution = [
    { path: "views.py", text: "same\n+ ours\n" },
    { path: "urls.py", text: "routes\n" },
  ];
  const lines = [
    { side: "both", text: "same" },
    { side: "yours", text: "- mine" },
    { side: "solution", text: "+ ours" },
  ];
  expect(compareFiles(yours, solution)).toEqual([{ path: "views.py", hunks: [{ line: 1, lines }] }]);
});

test("a file that the learner lacks is shown whole", () => {
  const [diff] = compareFiles([], [{ path: "forms.py", text: "form\n" }]);
  expect(diff.hunks[0].lines).toEqual([{ side: "solution", text: "form" }]);
});
