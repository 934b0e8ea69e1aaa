import { expect, it } from "vitest";
import { REMOVED_APIS } from "../protocol/removed-apis";
import { clock, lineOf, open, send, server, shop } from "./fixtures/shop";

it.each([
  ["nothing", "ValueError", "def nothing", "must end in `return`"],
  ["text", "AttributeError", "def text", "returned a `str`"],
  ["typo", "AttributeError", "mehtod", "Did you mean `method`?"],
  ["ajax", "AttributeError", "is_ajax", REMOVED_APIS.isAjax.advice.python],
  ["template/none", "TemplateDoesNotExist", "{name}.html", "`templates/`"],
  ["recurse", "RecursionError", "return recurse(", "calling itself"],
  ["recurse_through_c", "RecursionError", "return sorted", "calling itself"],
  ["hoard", "MemoryError", "bytearray", "more memory"],
])("/%s/ is a 500 with a %s at its line, and the next request is answered", async (path, name, code, advice) => {
  await open();
  const { status, problem } = await send(`/${path}/`);
  expect(status).toBe(500);
  expect(problem).toMatchObject({ name, location: await lineOf(code), advice: expect.stringContaining(advice) });
  expect((await send("/plain/")).text).toBe("plain");
});

it("lists the learner's frame first, and none of the adapter's", async () => {
  await open();
  const frames = (await send("/typo/")).problem?.frames ?? [];
  expect(frames[0]).toMatchObject({ file: "views.py", function: "typo", learner: true });
  expect(frames.slice(1).map(({ file }) => file.split("/")[0])).toEqual(["django", "django"]);
});

it("survives a view that exits", async () => {
  await open();
  expect(await send("/leave/")).toMatchObject({ status: 500, problem: { name: "SystemExit" } });
  expect((await send("/plain/")).text).toBe("plain");
});

it.each([
  ["bad-url", "NoReverseMatch", 2],
  ["bad-tag", "TemplateSyntaxError", 3],
  ["endless", "RecursionError", 1],
])("the template %s raises %s at line %i", async (template, name, line) => {
  await open();
  const location = { file: `templates/${template}.html`, line };
  expect((await send(`/template/${template}/`)).problem).toMatchObject({ name, location });
});

it.each([
  ["unparsable", { kind: "syntax", location: { file: "views.py", line: 2 } }],
  ["old-import", { kind: "load", location: { file: "urls.py", line: 1 }, advice: REMOVED_APIS.url.advice.python }],
  ["no-patterns", { name: "ImproperlyConfigured", location: { file: "urls.py", line: 1 } }],
  ["early-reverse", { location: { file: "urls.py", line: 3 }, advice: expect.stringContaining("`reverse_lazy`") }],
  ["bad-middleware", { name: "ImportError", location: { file: "settings.py", line: 2 } }],
  ["bad-model", { name: "SystemCheckError", location: { file: "models.py", line: 4 } }],
  ["bad-fixture", { name: "FixtureError", location: { file: "fixtures/teas.json", line: 2 } }],
])("a project that is %s does not load, and says where", async (change, problem) => {
  await open(change);
  expect(await server.load(clock)).toMatchObject(problem);
});

it("finds syntax errors without running anything, counting columns in characters", async () => {
  expect(await server.diagnose(await shop("old-import"))).toEqual([]);
  expect(await server.diagnose(await shop("unparsable"))).toMatchObject([
    { name: "SyntaxError", location: { file: "views.py", line: 2, column: 16 } },
  ]);
});

it("answers each removed API with its replacement", async () => {
  await open("old-apis");
  const { url, isAjax, middlewareClasses, ...inViews } = REMOVED_APIS;
  expect((await send("/")).logs[0]?.text).toBe(middlewareClasses.advice.python);
  for (const [key, { advice }] of Object.entries(inViews)) {
    expect((await send(`/${key}/`)).problem?.advice, key).toBe(advice.python);
  }
});

it("keeps its data through a recursion that Python's own limit does not end", async () => {
  await open("unlimited-recursion");
  await send("/store/");
  expect(await send("/recurse_through_c/")).toMatchObject({ status: 500, problem: { name: "RecursionError" } });
  expect((await send("/later/")).text).toBe("2");
});

it("prints the variables of a fault in routing once, though each middleware's error page meets it again", async () => {
  await open("bad-route");
  expect(await send("/fault/")).toMatchObject({
    status: 500,
    text: "A server error occurred.  Please contact the administrator.",
    problem: { name: "KeyError", location: { file: "urls.py", line: 18 } },
  });
  expect((await send("/shown/")).text).toBe("1");
});
