import { expect, test } from "vitest";
import { compileRegex, pythonPattern } from "./regex";

test("a RegExp literal is spelled as in Python", () => {
  expect(pythonPattern(/^(?<a>\d)\/(?<!x)\k<a>\\\/$/i)).toBe(String.raw`(?i)^(?P<a>\d)/(?<!x)(?P=a)\\/$`);
});

test("flags work when given apart and when written in the pattern", () => {
  expect(compileRegex("^a . # any\n b$", "xs").test("a\nb")).toBe(true);
  expect(compileRegex("(?a)^\\w$").test("é")).toBe(false);
  expect(compileRegex("(?im)^B$").test("a\nb\nc")).toBe(true);
});

test("repeats within repeats give up on a text that has 2^200 ways to fail", () => {
  expect(compileRegex("^(\\w*\\s?)*$").test(`${"a".repeat(200)}!`)).toBe(false);
});

test.each(["a++", "(?>a)", "(a)(?(1)b)", "(?i:a)", "\\N{DIGIT ONE}"])("%s is refused as lacking in mini", (pattern) => {
  expect(() => compileRegex(pattern)).toThrow(/^mini has no .+; switch to Python/);
});
