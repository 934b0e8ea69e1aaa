import { describe, expect, test } from "vitest";
import { REMOVED_APIS } from "@/runtime/protocol/removed-apis";
import { projectWith, run, server } from "./serve";

const PAGE = 'export const page = () => new HttpResponse("ok");';
const inView = (statement: string) => `export function page(request) {\n  ${statement}\n}`;
const at = (line: number, file = "views.ts") => expect.objectContaining({ file, line });

describe("a syntax error", () => {
  test("is placed by characters, not bytes", async () => {
    const { problem, response } = await run('const tea = ["茶" "jam"];');
    expect(response).toBeNull();
    expect(problem).toMatchObject({ kind: "syntax", location: { file: "views.ts", line: 2, column: 18 } });
  });

  test.each([
    ["export function page() {\n\n", 2, "never closed"],
    ["def page(request):", 2, "looks like Python"],
    ["\nawait 1;", 3, "async"],
    ["\nconst pattern = /(/;", 3, "cannot be read"],
  ])("in %j is explained", async (code, line, advice) => {
    const { problem } = await run(code);
    expect(problem).toMatchObject({ kind: "syntax", location: at(line), advice: expect.stringContaining(advice) });
  });

  test("is diagnosed in every file without running any", async () => {
    const problems = await server.diagnose(projectWith({ "a.ts": "let = = 1", "b.ts": "for (;;);", "c.ts": "(" }));
    expect(problems.map(({ location }) => location?.file)).toEqual(["a.ts", "c.ts"]);
  });
});

describe("a bad import fails even when it is unused", () => {
  test.each([
    ['import { JsonRespons } from "mini/http";', "ImportError", "Did you mean `JsonResponse`?"],
    ['import { re_path } from "mini/urls";', "ImportError", "is spelled `rePath`"],
    ['import { redirect } from "mini/http";', "ImportError", 'comes from `"mini/shortcuts"`'],
    ['import { path } from "django.urls";', "ModuleNotFoundError", 'is written `"mini/urls"`'],
    ['import { path } from "mini/url";', "ModuleNotFoundError", "Did you mean `mini/urls`?"],
    ['import { x } from "./url";', "ModuleNotFoundError", "Did you mean `./urls`?"],
    ['import { x } from "./urls";', "ImportError", "put `export` before it"],
    ['import urls from "mini/urls";', "ImportError", "no default export"],
    ['import { signing } from "mini/core";', "ModuleNotFoundError", "`mini/core/signing`"],
    ['import fs from "node:fs";', "ModuleNotFoundError", "Only `mini/…`"],
    ['import { x } from "mini/trace/run-layer";', "ModuleNotFoundError", "Neither mini nor Django"],
    ['import { site } from "mini/contrib/admin/sites";', "ModuleNotFoundError", "switch the language to Python"],
    [
      'import { gettext } from "mini/utils/translation";',
      "ModuleNotFoundError",
      "Django has `django.utils.translation`",
    ],
    ['import { getConnection } from "mini/core/mail";', "ImportError", "Django has `django.core.mail.get_connection`"],
    ['import { url } from "mini/conf/urls";', "ImportError", REMOVED_APIS.url.advice.typescript],
    [
      'import { renderToResponse } from "mini/shortcuts";',
      "ImportError",
      REMOVED_APIS.renderToResponse.advice.typescript,
    ],
    [
      'import { reverse } from "mini/core/urlresolvers";',
      "ModuleNotFoundError",
      REMOVED_APIS.urlresolvers.advice.typescript,
    ],
  ])("%s", async (line, name, advice) => {
    const { problem } = await run(`${PAGE}\n${line}`);
    expect(problem).toMatchObject({ kind: "load", name, location: at(3), advice: expect.stringContaining(advice) });
  });

  test("but a type may be imported like a value", async () => {
    const code = `import { ViewFunction } from "mini/urls";\nimport { Tea } from "./tea";\n${PAGE}`;
    expect((await run(code, { "tea.ts": "export interface Tea {}" })).text).toBe("ok");
  });

  test("a name missing from a namespace is reported where it is used", async () => {
    const urls = 'import * as views from "./views";\nexport const urlpatterns = [\nviews.pages];';
    const { problem } = await run(PAGE, { "urls.ts": urls });
    expect(problem).toMatchObject({
      name: "AttributeError",
      location: at(3, "urls.ts"),
      advice: "Did you mean `page`?",
    });
  });
});

describe("a fault in the set-up", () => {
  test.each([
    ['export const MIDDLEWARE = [\n"django.middleware.locale.LocaleMiddleware"];', 2, /Django has/],
    ['export const MIDDLEWARE = [\n"app.middleware.timing"];', 2, /no file `middleware.ts`/],
    ['export const MIDDLEWARE = [\n"app.views.pages"];', 2, /Did you mean `page`/],
    ["\n\nexport const LOGGING = {};", 3, /mini has no LOGGING setting/],
    ['export const ALLOWED_HOSTS = "*";', 1, /must be a list/],
  ])("points into the settings: %j", async (settings, line, words) => {
    const { problem } = await run(PAGE, { "settings.ts": settings });
    expect(problem).toMatchObject({ kind: "load", location: at(line, "settings.ts") });
    expect(`${problem?.message} ${problem?.advice}`).toMatch(words);
  });

  test.each([
    ["export function timing(getResponse) {}", 1, "must return the function"],
    ["export class timing {\n  call() {}\n  process_view() {}\n}", 3, "spelled `processView`"],
  ])("points at a middleware that cannot work: %j", async (code, line, advice) => {
    const settings = 'export const MIDDLEWARE = ["app.middleware.timing"];';
    const { problem } = await run(PAGE, { "settings.ts": settings, "middleware.ts": code });
    expect(problem).toMatchObject({ location: at(line, "middleware.ts"), advice: expect.stringContaining(advice) });
  });

  test("reverse, while the URLconf loads, fails as in Django and points to reverseLazy", async () => {
    const { problem } = await run(`import { reverse } from "mini/urls";\nconst HOME = reverse("home");\n${PAGE}`);
    const advice = expect.stringContaining("`reverseLazy`");
    expect(problem).toMatchObject({ kind: "load", name: "ImproperlyConfigured", location: at(3), advice });
  });

  test("static files cannot share the URL of uploads, as under runserver", async () => {
    const { problem } = await run(PAGE, { "settings.ts": 'export const STATIC_URL = "/";' });
    const message = "runserver can't serve media if MEDIA_URL is within STATIC_URL.";
    expect(problem).toMatchObject({ kind: "load", name: "ImproperlyConfigured", message });
  });

  test("a URLconf without urlpatterns is named", async () => {
    const { problem } = await run(PAGE, { "urls.ts": "const urlpatterns = [];" });
    expect(problem).toMatchObject({ name: "ImproperlyConfigured", location: at(1, "urls.ts") });
  });
});

describe("an exception in a view", () => {
  test.each([
    ['return HttpResponse("hi");', "write `new HttpResponse(…)`"],
    ['new HttpResponse().set_cookie("a", "b");', "is spelled `setCookie`"],
    ["return new JsonResponse({});", 'import { JsonResponse } from "mini/http"'],
    ["return None;", "is `null`"],
    ['request.GET["q"].trim();', "Square brackets"],
    ['const query = request.GET; query["q"];', "Square brackets"],
    ["request.META[request.method];", "Square brackets"],
    ['request.headers["Host"];', "Square brackets"],
    ['request.session["visits"] = 1;', "Square brackets"],
    ['delete request.COOKIES["theme"];', "Square brackets"],
    ['const answer = new HttpResponse(); answer["X-Tea"] = "green";', "Square brackets"],
    ["return page(request);", "calls itself"],
    ["request.is_ajax();", REMOVED_APIS.isAjax.advice.typescript],
    ['request.REQUEST.get("a");', REMOVED_APIS.requestREQUEST.advice.typescript],
    ["request.rawPostData.length;", REMOVED_APIS.rawPostData.advice.typescript],
    ['request["name"].trim();', REMOVED_APIS.requestItem.advice.typescript],
    ['request.GET.hasKey("a");', REMOVED_APIS.hasKey.advice.typescript],
    ["request.user.isAuthenticated();", REMOVED_APIS.isAuthenticatedCall.advice.typescript],
    ['new HttpResponse("", { mimetype: "a/b" });', REMOVED_APIS.mimetype.advice.typescript],
  ])("%s", async (statement, advice) => {
    const { problem, response } = await run(inView(statement));
    expect(response?.status).toBe(500);
    expect(problem).toMatchObject({ kind: "exception", location: at(3), advice: expect.stringContaining(advice) });
  });

  test("square brackets still reach a mapping's own members, and the keys of any other object", async () => {
    const { text } = await run(
      inView(`const form = { require: 1 }, session = null; form["a"] = request.GET["get"]("q", "none");
        return new HttpResponse([form["a"], form[form["a"]] ?? "-", session?.["b"] ?? "-"].join());`),
    );
    expect(text).toBe("none,-,-");
  });

  test("lists the learner's frames across files and awaits, with types stripped", async () => {
    const helper =
      "type A = 1;\n\nclass Spilt extends Error {}\nexport function pour(): A {\n  throw new Spilt('<hot>');\n}";
    const views = 'import { pour } from "./茶 (1)/pot";\nexport async function page() {\n  await null;\n  pour();\n}';
    const { problem, text } = await run(views, { "茶 (1)/pot.ts": helper });
    expect(problem).toMatchObject({ name: "Spilt", message: "<hot>" });
    expect(problem?.frames?.filter(({ learner }) => learner)).toMatchObject([
      { file: "茶 (1)/pot.ts", line: 5, function: "pour", code: "throw new Spilt('<hot>');" },
      { file: "views.ts", line: 5, function: "page" },
    ]);
    expect(text).toContain("&lt;hot&gt;");
    expect(text).not.toContain("<hot>");
  });

  test("in a template, points at the template's line", async () => {
    const views = `import { render } from "mini/shortcuts";\n${inView('return render(request, "a.html");')}`;
    const { problem } = await run(views, { "templates/a.html": "\n{% url 'none' %}" });
    expect(problem).toMatchObject({ name: "NoReverseMatch", location: at(2, "templates/a.html") });
  });

  test("a thrown value that is no error is still a 500", async () => {
    const { problem, response } = await run(inView('throw "oops";'));
    expect([response?.status, problem?.message]).toEqual([500, "oops"]);
  });

  test("a wrapper that does not await an async view is told to", async () => {
    const views =
      'const tag = (view) => (request) => {\n  view(request).set("A", "1");\n};\nexport const page = tag(async () => new HttpResponse());';
    expect((await run(views)).problem).toMatchObject({ location: at(3), advice: expect.stringContaining("`await`") });
  });
});

describe("what returns no response is marked at its definition", () => {
  test.each([
    ["a view", "\nexport function page() {\n  new HttpResponse();\n}", 3, "missing `return`"],
    ["an async view", "\nexport const page = async () => {};", 3, "missing `return`"],
    [
      "a method",
      'import { View } from "mini/views";\nclass A extends View {\n  get() {}\n}\nexport const page = A.asView();',
      4,
      "missing `return`",
    ],
    [
      "a wrapper",
      "function loud(view) {\n  return (request) => { view(request); };\n}\nexport const page = loud(() => new HttpResponse());",
      3,
      "missing `return`",
    ],
    ["a string", '\nexport const page = () => "hi";', 3, "new HttpResponse(…)"],
    ["an object", "\nexport const page = () => ({ a: 1 });", 3, "new JsonResponse(…)"],
  ])("%s", async (_, views, line, advice) => {
    const { problem, response } = await run(views);
    expect(response?.status).toBe(500);
    expect(problem).toMatchObject({ location: at(line), advice: expect.stringContaining(advice) });
  });
});
