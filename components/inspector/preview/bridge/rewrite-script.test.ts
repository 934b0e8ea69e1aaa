import { expect, test } from "vitest";
import { LOCATION, LOOP_GUARD, rewriteScript } from "./rewrite-script";

const BASE = "http://example.test/static/app.js";

function run(source) {
  let turns = 0;
  const standIn = { href: "ours" };
  const body = new Function("window", LOCATION, LOOP_GUARD, rewriteScript(source, BASE).code);
  return { value: body({ [LOCATION]: standIn }, standIn, () => turns++), turns };
}

test.each([
  ["return location.href", "ours"],
  ["return window.location.href + window['location'].href", "oursours"],
  ["return ({ location }).location.href", "ours"],
  ["const { location } = window; return location.href", "ours"],
  ["const job = { location: 'Oslo' }; return job.location", "Oslo"],
  ["return (({ location, a: [b = location] }) => b)({ location: 'Oslo', a: [] })", "Oslo"],
  ["return (({ location = 'Rome' }) => location)({ location: 'Oslo' })", "Oslo"],
  ["class A { location() { return 'location' } } return new A().location()", "location"],
])("%s gives %s", (source, value) => {
  expect(run(`{ ${source} }`).value).toBe(value);
});

test("every turn of a loop is counted, with or without braces", () => {
  const source =
    "let n = 0; outer: for (const a of [1, 2]) for (;;) { n++; continue outer }\ndo n++\nwhile (n < 4); while (n++ < 5); return n";
  expect(run(source)).toEqual({ value: 6, turns: 7 });
});

test("imports become absolute", () => {
  const { imports } = rewriteScript('import a from "./a.js"; export * from "/b.js"; import("../c.js")', BASE, "module");
  expect(imports).toEqual(["http://example.test/static/a.js", "http://example.test/b.js", "http://example.test/c.js"]);
});

test("a script that does not parse, or has been rewritten, is left as it is", () => {
  expect(rewriteScript("location = (", BASE).code).toBe("location = (");
  const once = rewriteScript("while (location) {}", BASE).code;
  expect(rewriteScript(once, BASE).code).toBe(once);
});
