import fc from "fast-check";
import { expect, test } from "vitest";
import { textChange } from "./text-change";

test("only the part that differs is replaced", () => {
  expect(textChange("green tea", "green mint tea")).toEqual({ from: 6, to: 6, insert: "mint " });
});

test("the change gives the new text and splits no character", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "\n", "😀", "😁", "🈀") });
  fc.assert(
    fc.property(text, text, (before, after) => {
      const { from, to, insert } = textChange(before, after);
      const parts = [before.slice(0, from), insert, before.slice(to)];
      return parts.join("") === after && parts.every((part) => part.isWellFormed());
    }),
    { seed: 1, numRuns: 2000 },
  );
});
