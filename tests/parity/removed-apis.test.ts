import { afterAll, describe, expect, test } from "vitest";
import { REMOVED_APIS } from "@/runtime/protocol/removed-apis";
import { openServer } from "@/runtime/sandbox/node";

const view = (...lines: string[]) => ({ view: lines });
const top = (...lines: string[]) => ({ top: lines });
const settings = (...lines: string[]) => ({ settings: lines });

/** Each API in the forms that old posts give it. A TypeScript reader may respell a name, or leave it as it was. */
const PASTED = {
  url: {
    python: [
      top("from django.conf.urls import include, url"),
      top("from django.urls import url"),
      top("from django.conf.urls import patterns, url"),
      top("from django.conf.urls.defaults import *"),
      top('old = [url(r"^$", print)]'),
      top('old = patterns("", (r"^$", print))'),
    ],
    typescript: [
      top('import { url } from "mini/conf/urls";'),
      top('import { url } from "mini/urls";'),
      top('import { patterns } from "mini/conf/urls";'),
      top('import { url } from "mini/conf/urls/defaults";'),
      top('const old = [url("^$", console.log)];'),
      top('const old = patterns("", ["^$", console.log]);'),
    ],
  },
  renderToResponse: {
    python: [
      top("from django.shortcuts import render_to_response"),
      view('render_to_response("page.html")'),
      view("from django import shortcuts", 'shortcuts.render_to_response("page.html")'),
    ],
    typescript: [
      top('import { renderToResponse } from "mini/shortcuts";'),
      top('import { render_to_response } from "mini/shortcuts";'),
      top('import * as shortcuts from "mini/shortcuts";', 'shortcuts.renderToResponse("page.html");'),
      view('render_to_response("page.html");'),
    ],
  },
  isAjax: {
    python: [view("request.is_ajax()"), view("if request.is_ajax: pass")],
    typescript: [view("request.isAjax();"), view("request.is_ajax();"), view("if (request.is_ajax) return;")],
  },
  requestREQUEST: {
    python: [view('request.REQUEST.get("name")'), view('request.REQUEST["name"]')],
    typescript: [view('request.REQUEST.get("name");'), view('request.REQUEST["name"];')],
  },
  rawPostData: {
    python: [view("import json", "json.loads(request.raw_post_data)")],
    typescript: [view("JSON.parse(request.rawPostData);"), view("JSON.parse(request.raw_post_data);")],
  },
  requestItem: {
    python: [view('request["name"]'), view('key = "name"', "request[key]")],
    typescript: [
      view('const name = request["name"];'),
      view("return new HttpResponse('Hello, ' + request['name']);"),
      view('for (const key of ["name"]) console.log(request[key]);'),
    ],
  },
  hasKey: {
    python: ["GET", "POST", "FILES", "COOKIES", "META"].map((name) => view(`request.${name}.has_key("name")`)),
    typescript: ["GET.hasKey", "POST.has_key", "FILES.hasKey", "COOKIES.has_key", "META.hasKey"].map((name) =>
      view(`request.${name}("name");`),
    ),
  },
  isAuthenticatedCall: {
    python: [view("request.user.is_authenticated()"), view("request.user.is_anonymous()")],
    typescript: ["isAuthenticated", "isAnonymous", "is_authenticated"].map((name) => view(`request.user.${name}();`)),
  },
  requestContext: {
    python: ["RequestContext(request, {})", "Context({})"].map((context) =>
      view(
        "from django.template import Context, RequestContext, loader",
        `loader.get_template("page.html").render(${context})`,
      ),
    ),
    typescript: ["RequestContext(request, {})", "Context({})"].map((context) => ({
      ...top('import { Context, loader, RequestContext } from "mini/template";'),
      ...view(`loader.getTemplate("page.html").render(new ${context});`),
    })),
  },
  middlewareClasses: {
    python: [
      settings('MIDDLEWARE_CLASSES = ("django.middleware.gzip.GZipMiddleware",)'),
      settings('MIDDLEWARE_CLASSES += ("django.middleware.gzip.GZipMiddleware",)'),
    ],
    typescript: [
      settings('export const MIDDLEWARE_CLASSES = ["django.middleware.gzip.GZipMiddleware"];'),
      settings('MIDDLEWARE_CLASSES.push("django.middleware.gzip.GZipMiddleware");'),
    ],
  },
  urlresolvers: {
    python: [top("from django.core.urlresolvers import reverse"), top("from django.core import urlresolvers")],
    typescript: [
      top('import { reverse } from "mini/core/urlresolvers";'),
      top('import { reverse } from "django.core.urlresolvers";'),
      top('import { urlresolvers } from "mini/core";'),
    ],
  },
  mimetype: {
    python: [
      view('HttpResponse("{}", mimetype="application/json")'),
      view("from django.http import JsonResponse", 'JsonResponse({}, mimetype="application/json")'),
      view("from django.shortcuts import render", 'render(request, "page.html", {}, mimetype="text/xml")'),
    ],
    typescript: [
      view('new HttpResponse("{}", { mimetype: "application/json" });'),
      { ...top('import { JsonResponse } from "mini/http";'), ...view('new JsonResponse({}, { mimetype: "a/b" });') },
      {
        ...top('import { render } from "mini/shortcuts";'),
        ...view('render(request, "page.html", {}, { mimetype: "text/xml" });'),
      },
    ],
  },
  uploadAsDict: {
    python: ["filename", "content", "content-type"].map((key) => view(`request.FILES["photo"]["${key}"]`)),
    typescript: ["filename", "content", "content-type"].map((key) => view(`request.FILES.get("photo")["${key}"];`)),
  },
};

/** Code of today that looks like one of the above. */
const INNOCENT = {
  python: [view('request.session.has_key("name")'), view("request.user.is_authenticated")],
  typescript: [
    view('request.session.hasKey("name");'),
    view('for (const key of ["method", "GET"]) console.log(request[key]);'),
    view('request["member"] = "ada";', 'request["member"].trim();', 'request["visits"] ??= 1;'),
    view("if (request.member) return;", 'console.log(`request["name"]`);'),
    view('const drop = (request) => request["name"];', "drop({});"),
  ],
};

/** Faults of other kinds, which must not be taken for a removed API. */
const UNRELATED = {
  python: [view("HttpResponse(url)")],
  typescript: [view("new HttpResponse(url);")],
};

const FILES = {
  python: ({ top = [], view = [], settings = [] }) => ({
    "settings.py": ["MIDDLEWARE = [", SESSIONS_AND_USERS, "]", ...settings],
    "urls.py": [
      "from django.http import HttpResponse",
      "from django.urls import path",
      ...top,
      "def page(request):",
      ...[...view, "return HttpResponse()"].map((line) => `    ${line}`),
      'urlpatterns = [path("", page)]',
    ],
  }),
  typescript: ({ top = [], view = [], settings = [] }) => ({
    "settings.ts": ["export const MIDDLEWARE = [", SESSIONS_AND_USERS, "];", ...settings],
    "urls.ts": [
      'import { HttpResponse } from "mini/http";',
      'import { path } from "mini/urls";',
      ...top,
      "function page(request) {",
      ...view,
      "return new HttpResponse(); }",
      'export const urlpatterns = [path("", page)];',
    ],
  }),
};

const SESSIONS_AND_USERS =
  '"django.contrib.sessions.middleware.SessionMiddleware", "django.contrib.auth.middleware.AuthenticationMiddleware"';
const UPLOAD = '--b\r\nContent-Disposition: form-data; name="photo"; filename="a.png"\r\n\r\nbytes\r\n--b--\r\n';
const titled = (pastes) => pastes.map((paste) => [Object.values(paste).flat().join(" "), paste]);

describe.each([
  ["mini", "typescript"],
  ["django", "python"],
] as const)("on %s", (engine, language) => {
  const server = openServer(engine, { requestMs: 90_000, loadMs: 90_000 });
  afterAll(() => server.dispose());

  function run(paste) {
    const files = Object.entries({ ...FILES[language](paste), "templates/page.html": [] });
    server.setProject({ files: files.map(([path, lines]) => ({ path, text: lines.join("\n") })) });
    return server.handle({
      method: "POST",
      url: "http://example.test/?name=Ada",
      headers: [
        ["Host", "example.test"],
        ["Content-Type", "multipart/form-data; boundary=b"],
        ["Content-Length", String(UPLOAD.length)],
      ],
      body: new TextEncoder().encode(UPLOAD),
      clock: { now: 0, frozen: true },
    });
  }

  describe.each(Object.entries(REMOVED_APIS))("%s is answered with its replacement", (key, { advice }) => {
    test.each(titled(PASTED[key][language]))("%s", async (_, paste) => {
      const { problem, logs } = await run(paste);
      // Django ignores a setting that it does not know, so there the advice can only be a warning.
      const told = paste.settings && !problem ? logs.find(({ level }) => level === "warning")?.text : problem?.advice;
      expect(told, problem?.message).toBe(advice[language]);
    });
  });

  test.each(titled(INNOCENT[language]))("%s still works", async (_, paste) => {
    const { problem, response } = await run(paste);
    expect([problem?.message, response?.status]).toEqual([undefined, 200]);
  });

  test.each(titled(UNRELATED[language]))("%s is an ordinary mistake", async (_, paste) => {
    expect((await run(paste)).problem?.advice).toContain("Check its spelling");
  });
});
