import { expect, test } from "vitest";
import { orderedObject } from "./ordered-object";

test("keys that look like numbers keep their place, also after changes", () => {
  const object = orderedObject([
    ["b", 1],
    ["10", 2],
    ["2", 3],
  ]);
  object["1"] = 4;
  delete object["10"];
  expect(JSON.stringify(object)).toBe('{"b":1,"2":3,"1":4}');
});

test("__proto__ is a key, and changes no prototype", () => {
  const object = orderedObject([["__proto__", { polluted: true }]]);
  expect(Object.keys(object)).toEqual(["__proto__"]);
  expect(object.polluted).toBeUndefined();
});
