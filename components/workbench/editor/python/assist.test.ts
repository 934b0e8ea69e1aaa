import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { ASSETS } from "@/scripts/paths";
import { complete, hover, signature } from "./assist";
import type { Catalogue } from "./catalogue";

const readJson = (file: string) => JSON.parse(readFileSync(join(ASSETS, file), "utf8"));
const catalogue: Catalogue = readJson(readJson("manifest.json")["django/completions.json"].file);
const source = readFileSync(join(import.meta.dirname, "fixtures", "views.py"), "utf8");

/** Asks with the cursor after the first `marker` in the fixture, and nothing typed beyond it. */
function after<Answer>(question: (catalogue: Catalogue, text: string, offset: number) => Answer, marker: string) {
  expect(source).toContain(marker);
  const offset = source.indexOf(marker) + marker.length;
  return question(catalogue, source.slice(0, offset), offset);
}

const names = (marker: string) => after(complete, marker).map(({ name }) => name);

describe("completion", () => {
  it.each([
    ["from django.", ["http", "shortcuts", "views"]],
    ["django.http import ", ["JsonResponse", "Http404"]],
    ["decorators.http import ", ["require_POST", "require_http_methods"]],
    ["decorators.gzip import ", ["gzip_page"]],
    ["decorators.csrf import ", ["csrf_exempt", "csrf_protect"]],
    ["request.", ["GET", "session", "user", "get_full_path", "headers", "body"]],
    ["request.GET.", ["getlist", "urlencode"]],
    ["request.session.", ["set_expiry", "cycle_key", "clear_expired"]],
    ["query.", ["setlist"]],
    ["upload.", ["chunks", "content_type"]],
    ["answer.", ["set_cookie", "status_code", "write"]],
    ["Book.objects.", ["filter", "create"]],
    ['title="a)").', ["order_by", "exists"]],
    ["forms.Char", ["CharField", "Form"]],
    ["settings.", ["SESSION_COOKIE_AGE"]],
    ["self.", ["request", "dispatch", "handle_no_permission"]],
    ["self.request.", ["POST"]],
    ['"hello",\n        ', ["status=", "content_type="]],
  ])("after %j offers %j", (marker, expected) => {
    expect(names(marker)).toEqual(expect.arrayContaining(expected));
  });

  it.each(["# see request.GET.", '"a.', "unknown.", "unknown.constructor."])("offers nothing after %j", (marker) => {
    expect(names(marker)).toEqual([]);
  });

  it("leaves out what a module imports for its own use", () => {
    expect(names("decorators.http import ")).not.toContain("wraps");
  });
});

it("explains a method with its signature and its doc", () => {
  expect(after(hover, "request.GET.getlist")).toEqual({
    label: "getlist(key, default=None)",
    doc: expect.stringContaining("list of values"),
  });
});

it.each([
  ['set_cookie("a.b, c", ', "value=''"],
  ["max_age=", "max_age=None"],
])("in a call, after %j, marks the parameter %s", (marker, parameter) => {
  const found = after(signature, marker);
  expect(found?.parameters[found.activeParameter]).toBe(parameter);
});
