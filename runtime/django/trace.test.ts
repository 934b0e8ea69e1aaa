import { beforeAll, expect, it } from "vitest";
import { encodeUtf8 } from "../protocol/bytes";
import type { Header, WireRequest } from "../protocol/http";
import { flattenSteps, type TraceStep } from "../protocol/trace";
import { lineOf, open, send, server } from "./fixtures/shop";

beforeAll(() => open());

async function stepsOf(path: string, request?: Partial<WireRequest>): Promise<TraceStep[]> {
  return flattenSteps((await send(path, request)).trace?.steps ?? []);
}

const outline = (steps: TraceStep[]) =>
  steps.flatMap((step) => (step.kind === "middleware" ? [] : ["name" in step ? step.name : step.kind]));
const named = (steps: TraceStep[], name: string) => steps.find((step) => "name" in step && step.name.endsWith(name));

it("follows a request through decorators, templates and SQL", async () => {
  const steps = await stepsOf("/shop/menu/2/");
  expect(outline(steps).join(" ")).toBe(
    "resolve csrf_exempt require_http_methods stamped gzip_page menu menu.html base.html sql tea.html",
  );
  expect(named(steps, "require_http_methods")).toMatchObject({ source: await lineOf("@require_GET") });
  expect(named(steps, "stamped")).toMatchObject({
    source: await lineOf("def wrapper"),
    requestChanges: [{ what: "attribute", name: "request.stamp", before: null, after: "7" }],
    responseChanges: [{ what: "header", name: "X-Stamp", before: null, after: "yes" }],
  });
  expect(named(steps, "tea.html")).toMatchObject({ context: [["label", "'SENCHA'"]] });
  expect(steps.find(({ kind }) => kind === "resolve")).toMatchObject({
    captures: [["page", "2"]],
    tried: [
      { route: ["visits/"], matched: false, source: await lineOf("visits/", "urls.py") },
      { route: ["shop/", "menu/<int:page>/"], name: "menu", matched: true },
    ],
  });
});

it("follows a class-based view through its decorated methods to the saving of the session", async () => {
  const steps = await stepsOf("/visits/");
  expect(outline(steps).slice(1, 8).join(" ")).toBe(
    "Visits View.setup never_cache stamped View.dispatch Visits.get session",
  );
  expect(steps.filter(({ kind }) => kind === "session")).toMatchObject([{ action: "save", data: '{"visits":1}' }]);
});

it.each([
  ["POST", "/plain/", "CsrfViewMiddleware", "CSRF check failed: CSRF cookie not set."],
  ["POST", "/shop/menu/1/", "require_http_methods", "POST is not among the allowed methods: GET."],
  ["GET", "/private/", "login_required", "The visitor is not logged in."],
])("says that %s %s was turned back by %s alone", async (method, path, name, turnedBack) => {
  const steps = await stepsOf(path, { method });
  expect(steps.filter((step) => "turnedBack" in step)).toMatchObject([
    { name: expect.stringContaining(name), turnedBack },
  ]);
});

it.each([
  ["/typo/", "resolve typo AttributeError technical_500_response"],
  ["/nowhere/", "resolve Resolver404 technical_404_response"],
  ["/static/site.css", "serve"],
  ["/later/", "resolve later sql"],
])("traces %s as %s", async (path, expected) => {
  expect(outline(await stepsOf(path)).join(" ")).toBe(expected);
});

it("shows a lazy user and an unused queryset without waking them", async () => {
  const reply = await send("/shop/menu/1/");
  const steps = flattenSteps(reply.trace?.steps ?? []);
  expect(named(steps, "menu.html")).toMatchObject({
    context: [
      ["teas", expect.any(String)],
      ["unused", "<QuerySet of Tea, not run yet>"],
      ["who", "<SimpleLazyObject>"],
    ],
  });
  expect(steps.filter(({ kind }) => kind === "sql")).toHaveLength(1);
  expect(reply.header("Vary")).toBeUndefined();
});

it("shows the form that was sent and leaves the body for the view to read", async () => {
  const headers: Header[] = [
    ["Content-Type", "application/x-www-form-urlencoded"],
    ["Content-Length", "7"],
    ["Cookie", "c=3"],
  ];
  const { text, trace } = await send("/echo_stream/?q=%C3%A9", {
    method: "POST",
    headers,
    body: encodeUtf8("a=1&a=2"),
  });
  expect(text).toBe("a=1&a=2");
  expect(trace?.seen).toMatchObject({
    GET: [["q", "é"]],
    POST: [
      ["a", "1"],
      ["a", "2"],
    ],
    COOKIES: [["c", "3"]],
  });
});

it("traces a request the same, whichever views ran before", async () => {
  await send("/plain/");
  await send("/media/none");
  expect(outline(await stepsOf("/delegate/"))).toEqual(["resolve", "delegate"]);
  expect(outline(await stepsOf("/static/site.css"))).toEqual(["serve"]);
});

it("does not say that no pattern matched when a pattern raised", async () => {
  const text = 'from django.urls import re_path\nurlpatterns = [re_path("^(", lambda request: None)]\n';
  server.setProject({ files: [{ path: "urls.py", text }] });
  const steps = await stepsOf("/tea/");
  expect(steps.map(({ kind }) => kind)).not.toContain("resolve");
  expect(JSON.stringify(steps)).toContain("is not a valid regular expression");
  await open();
});
