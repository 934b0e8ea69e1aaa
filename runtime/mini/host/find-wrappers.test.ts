import { parse } from "acorn";
import { expect, test } from "vitest";
import { findWrappers } from "./find-wrappers";

function wrappersIn(code: string) {
  const found = [...findWrappers(parse(code, { ecmaVersion: "latest" })).values()];
  return found.map(({ decorator, callees }) => `${decorator} calls ${callees.map(({ name }) => name)}`);
}

test.each([
  ["function timed(view) { return (request) => view(request); }", "timed calls view"],
  ["const timed = (view) => async (...args) => { const r = await view(...args); return r; };", "timed calls view"],
  ["function timed(view) { return function (request) { return view.call(this, request); }; }", "timed calls view"],
  [
    "const when = (test) => (view) => (request) => { const ok = test(request); return ok && view(request); };",
    "when calls view",
  ],
  [
    "function when(test, view) { return (request, c) => (test(request) ? view(request, c) : null); }",
    "when calls view",
  ],
  ["function later(view) { return (request) => pause().then(() => view(request)); }", "later calls view"],
  [
    "class A extends B { static asView() { const view = super.asView(); return (r) => view(r); } }",
    "asView calls view",
  ],
])("finds the wrapper in %s", (code, expected) => {
  expect(wrappersIn(code)).toEqual([expected]);
});

test.each([
  "function page(request) { return helper(request); }",
  "function run(request, view) { return view(request); }",
  "function pageOf(describe) { return (request) => new HttpResponse(describe(request)); }",
  "function pageOf() { const helper = (request) => 1; return (request) => helper(request); }",
])("finds none in %s", (code) => {
  expect(wrappersIn(code)).toEqual([]);
});
