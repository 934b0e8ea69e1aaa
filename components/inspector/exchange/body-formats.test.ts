import fc from "fast-check";
import { expect, test } from "vitest";
import { chunkTexts, layOutJson } from "./body-formats";

const laidOut = (json) =>
  layOutJson(json, Infinity)
    .pieces.map(({ text }) => text)
    .join("");

test("JSON is laid out as JSON.stringify would", () => {
  const agrees = (value) => {
    expect(laidOut(JSON.stringify(value))).toBe(JSON.stringify(value, null, 2));
  };
  fc.assert(fc.property(fc.jsonValue(), agrees), { seed: 1, numRuns: 300 });
});

test("large numbers, escapes and the order of keys stay as they were sent", () => {
  expect(laidOut('{"b": 12345678901234567890, "10": "\\u00e9"}')).toBe(
    '{\n  "b": 12345678901234567890,\n  "10": "\\u00e9"\n}',
  );
});

test("a character that is split between chunks is shown whole", () => {
  const chunks = [
    { length: 2, ms: 0 },
    { length: 2, ms: 1 },
  ];
  expect(chunkTexts(new TextEncoder().encode("a茶"), chunks).map(({ text }) => text)).toEqual(["a", "茶"]);
});
