import { afterEach, beforeEach, expect, test, vi } from "vitest";
import type { Problem } from "@/runtime/protocol/problem";
import { Marks, visibleMarks } from "./marks";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function errorAt(line: number, file = "views.py"): Problem {
  return { kind: "syntax", name: "SyntaxError", message: "invalid syntax", location: { file, line } };
}

const shown = (marks: Marks) => visibleMarks(marks.store.getState()).map(({ file, line }) => `${file}:${line}`);

test("nothing is looked at while the learner keeps typing", async () => {
  const diagnose = vi.fn(async () => [errorAt(1)]);
  const marks = new Marks(diagnose);
  for (let key = 0; key < 10; key++) {
    marks.codeChanged();
    await vi.advanceTimersByTimeAsync(300);
  }
  expect(diagnose).not.toHaveBeenCalled();
  await vi.runAllTimersAsync();
  expect(shown(marks)).toEqual(["views.py:1"]);
});

test("errors on and after the line being typed wait until the caret leaves it", async () => {
  const marks = new Marks(async () => [errorAt(2), errorAt(5), errorAt(6), errorAt(9, "urls.py")]);
  marks.codeChanged();
  marks.typedAt({ file: "views.py", line: 5 });
  await vi.runAllTimersAsync();
  marks.caretAt({ file: "views.py", line: 5 });
  expect(shown(marks)).toEqual(["views.py:2", "urls.py:9"]);
  marks.caretAt({ file: "views.py", line: 4 });
  expect(shown(marks)).toHaveLength(4);
});

test("a late answer about older code is dropped", async () => {
  const answers: ((problems: Problem[]) => void)[] = [];
  const marks = new Marks(() => new Promise((resolve) => answers.push(resolve)));
  for (let edit = 0; edit < 2; edit++) {
    marks.codeChanged();
    await vi.runAllTimersAsync();
  }
  answers[1]([errorAt(2)]);
  await vi.runAllTimersAsync();
  answers[0]([errorAt(1)]);
  await vi.runAllTimersAsync();
  expect(shown(marks)).toEqual(["views.py:2"]);
});
