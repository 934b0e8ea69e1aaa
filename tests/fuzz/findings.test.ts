// Inputs on which the fuzzer once found a hang, or an error of JavaScript's own.

import { expect, test } from "vitest";
import { Context, Engine } from "@/runtime/mini/template";
import { path, rePath, resolve, reverse } from "@/runtime/mini/urls";
import { fromCurl } from "@/runtime/visitor/curl/read";

const view = () => null;
const render = (text) => String(new Engine().fromString(text).render(new Context({})));
const reversed = (pattern) => reverse("it", { urlconf: [rePath(pattern, view, { name: "it" })] });
const named = (name, message) => expect.objectContaining({ name, message: expect.stringContaining(message) });

test("curl reads any number of flags behind one dash", () => {
  expect(fromCurl(`curl / -${"s".repeat(200_000)}LXPUT`)).toMatchObject({ method: "PUT", follow: true });
});

test.each([
  ["an escape past the last character", "\\U00110000", "ImproperlyConfigured", "bad escape \\U00110000"],
  ["a huge count", `a{${"9".repeat(9)}}`, "NotInMini", "over 100000 characters"],
  ["a count that Python cannot hold", `a{${"9".repeat(30)}}`, "OverflowError", "the repetition number is too large"],
  ["counts that multiply", `${"(?:".repeat(100)}a${"){2}".repeat(100)}`, "NotInMini", "over 100000 characters"],
  ["many optional groups", "(x)?".repeat(30), "NotInMini", "over 4096 forms"],
  ["deep groups", `${"(".repeat(3000)}a${")".repeat(3000)}`, "RecursionError", "maximum recursion depth"],
  ["thousands of repeats", "İ+".repeat(3000), "NotInMini", "over 200 repeats"],
  ["many repeated sets", "[^/\\W]+:".repeat(1000), "NotInMini", "over 200 repeats"],
  ["a thousand word characters", "😀\\w".repeat(1000), "NotInMini", "over 400 \\w"],
  ["a thousand word boundaries", "\\b.".repeat(1000), "NotInMini", "100 \\b"],
  ["a great length", "(?P<".repeat(50_000), "NotInMini", "over 10000 characters"],
])("a regular expression with %s gives a named error", (_what, pattern, name, message) => {
  expect(() => reversed(pattern)).toThrow(named(name, message));
});

test("a route that is more than V8 compiles gives a named error", () => {
  const urlconf = [path("\\Z\ud800".repeat(3000), view, { name: "it" })];
  expect(() => reverse("it", { urlconf })).toThrow(named("NotInMini", "compile this regular expression"));
});

test("a very long route gives a named error", () => {
  expect(() => path("<".repeat(200_000), view)).toThrow(named("NotInMini", "over 10000 characters"));
});

test("a class that a set repeats is compiled once, and a few optional groups still reverse", () => {
  expect(resolve("/!", [rePath(`[${"\\W".repeat(3000)}]`, view)]).func).toBe(view);
  expect(reversed(`a${"(x)?".repeat(12)}`)).toBe("/a");
});

test.each([
  ["tags", (depth) => `${"{% if 1 %}".repeat(depth)}end${"{% endif %}".repeat(depth)}`],
  ["conditions", (depth) => `{% if ${"not ".repeat(depth)}1 %}end{% endif %}`],
])("deeply nested %s raise Python's error for it", (_what, template) => {
  expect(render(template(300))).toBe("end");
  expect(() => render(template(10_000))).toThrow(named("RecursionError", "maximum recursion depth exceeded"));
});

test.each(["center:999999999", "ljust:999999999", 'stringformat:"999999999d"', 'stringformat:".999999999d"'])(
  "%s asks for more text than fits",
  (filter) => expect(() => render(`{{ 1|${filter} }}`)).toThrow(named("MemoryError", "would not fit")),
);
