import { describe, expect, test } from "vitest";
import { readLesson } from "@/course";
import { createHost } from "@/runtime/mini/host";
import { decodeUtf8 } from "@/runtime/protocol/bytes";
import type { HostContext } from "@/runtime/protocol/engine";
import type { Project } from "@/runtime/protocol/project";
import { nodePlatform } from "@/runtime/sandbox/node";
import { clock, NOW, projectWith, run, send, server } from "./serve";

const answering = (expression: string) =>
  `export const page = async (request) => new HttpResponse(String(${expression}));`;

describe("modules", () => {
  test("have live bindings, defaults, re-exports, cycles, JSON and dynamic imports", async () => {
    const views = `import double, { count, bump, early, all } from "./lib";\nimport data from "./data.json";\nbump();
      ${answering('[count, double(2), early, all.pi, data.a, (await import("./lib/more.js")).pi]')}`;
    const { text } = await run(views, {
      "lib/index.ts": `export * from "./more"; export * as all from "./more"; export let count = 0;
        export function bump() { count++; } export function hoisted() { return 7; } export default (n: number) => n * 2`,
      "lib/more.ts": 'import { hoisted } from "."; export const early = hoisted(), { pi } = { pi: 3 };',
      "data.json": '{"a": 5}',
    });
    expect(text).toBe("1,4,7,3,5,3");
  });

  test("keep the names and the behaviour of functions and classes", async () => {
    const views = `import * as http from "mini/http";\nconst add = (a) => (b) => ({ sum: a + b });
      class Pot { static self = Pot; get size() { return 1; } }
      ${answering("[add.name, add(1)(2).sum, Pot.name, new Pot().size, new http.QueryDict('a=1').get('a')]")}`;
    expect((await run(views)).text).toBe("add,3,Pot,1,1");
  });
});

test("code sees the visitor's clock", async () => {
  const { text } = await run(answering("[Date.now(), +new Date(), +new (class extends Date {})(), +new Date(5)]"));
  expect(text).toBe([NOW, NOW, NOW, 5].join());
});

test("console output comes with its level and line, and output at load with the first request", async () => {
  const { logs } = await run(
    `console.warn("loading");\n${answering('console.log("%s:", "q", request.GET, { a: [0] })')}`,
  );
  expect(logs).toMatchObject([
    { level: "warning", text: "loading", source: { file: "views.ts", line: 2 } },
    { level: "print", text: "q: <QueryDict: {}> { a: [ 0 ] }", source: { file: "views.ts", line: 3 } },
  ]);
});

test("a rejection that nobody awaits is logged, and the view still answers", async () => {
  const views = `export async function page() {\n  Promise.reject(new Error("lost"));
    await new Promise((resolve) => setTimeout(resolve)); return new HttpResponse("ok"); }`;
  const { text, logs } = await run(views);
  expect(text).toBe("ok");
  expect(logs).toMatchObject([{ level: "error", text: expect.stringContaining("Error: lost"), source: { line: 3 } }]);
});

test("async middleware, decorators and views nest in the trace as synchronous ones do", async () => {
  const { response, trace } = await run(
    `const tagged = (view) => async (request) => { const r = await view(request); r.set("X-Tag", "1"); return r; };
    export const page = tagged(async function slow() { await null; return new HttpResponse(); });
    export const outer = (next) => async (request) => { const r = await next(request); r.statusCode = 201; return r; };`,
    { "settings.ts": 'export const MIDDLEWARE = ["app.views.outer"];' },
  );
  const view = { kind: "view", name: "slow", source: { line: 3 }, status: 200 };
  const decorator = { name: "tagged", source: { line: 2 }, responseChanges: [{ name: "X-Tag" }], steps: [view] };
  expect(response?.status).toBe(201);
  expect(trace?.steps).toMatchObject([
    { responseChanges: [{ what: "status", before: "200", after: "201" }], steps: [{ kind: "resolve" }, decorator] },
  ]);
});

test("the editor's types have mini's doc comments, and every file that they import", async () => {
  const assets = await nodePlatform.assets();
  const types: Record<string, string> = JSON.parse(decodeUtf8(await assets.read("mini/types.json")));
  const unresolved = Object.entries(types)
    .flatMap(([path, text]) => [...text.matchAll(/from "(\.[^"]*)"/g)].map(([, to]) => new URL(to, path).href))
    .filter((stem) => !types[`${stem}.d.ts`] && !types[`${stem.replace(/\/$/, "")}/index.d.ts`]);
  expect(unresolved).toEqual([]);
  expect(types["file:///node_modules/mini/views/decorators/http.d.ts"]).toMatch(
    /\*\/\nexport declare const requirePOST/,
  );
});

describe("a load leaves nothing of the one before", () => {
  test("globals, timers, patched built-ins and mini's own state are gone", async () => {
    await run(`import { settings } from "mini/conf";\nsettings.LEFT = globalThis.left = Object.prototype.inherited = HttpResponse.left = 1;
      Math.random = () => 2; Array.prototype.findLastIndex = null; setInterval(() => { globalThis.ticked = 1; });\n${answering("1")}`);
    const { text } = await run(`import { settings } from "mini/conf";
      const pause = () => new Promise((resolve) => setTimeout(resolve, 5));
      ${answering("[await pause(), settings.LEFT, globalThis.left, {}.inherited, HttpResponse.left, globalThis.ticked, Math.random() < 1, [1].findLastIndex(Boolean)]")}`);
    expect(text).toBe(",,,,,,true,0");
  });

  test("not even a frozen prototype", async () => {
    await run(`Object.freeze(WeakRef.prototype);\n${answering("1")}`);
    expect((await run(answering("Object.isFrozen(WeakRef.prototype)"))).text).toBe("false");
  });
});

describe("parts", () => {
  async function downloadsFor(project: Project) {
    const assets = await nodePlatform.assets();
    const names: string[] = [];
    const read = (name: string) => {
      names.push(name.replace(/^mini\/|\.\w+$/g, "").replace(/^starters\/.*/, "starter"));
      return assets.read(name);
    };
    const context: HostContext = {
      assets: { ...assets, read },
      cache: { get: async () => null, put: async () => {} },
      onDownload() {},
    };
    await createHost().prepare(project, context);
    return names.sort();
  }

  test("a lesson on QueryDict downloads no compiler, template engine or SQLite", async () => {
    const { starter } = await readLesson("get-and-getlist");
    expect(await downloadsFor(starter)).toEqual(["catalog", "parts/core", "starter"]);
  });

  test("a need that shows only at run time is met, and nothing is printed twice", async () => {
    const views = `export function page(request) {\n  console.log("once");\n  const store = request["ses" + "sion"];
      try { store.set("n", store.get("n", 0) + 1); store.save(); } catch { return new HttpResponse("swallowed"); }
      return new HttpResponse(String(store.get("n"))); }`;
    const { text, logs } = await run(views);
    expect(text).toBe("1");
    expect(logs.map(({ level }) => level)).toEqual(["print", "info"]);
    expect((await server.inspect(clock))?.sessions).toMatchObject([{ data: '{"n":1}' }]);
  });

  test("stored data outlives code that does not use it", async () => {
    await run(`import { sendMail } from "mini/core/mail";\n${answering('sendMail("Hi", "", null, ["a@x.test"])')}`);
    const views = 'import { cache } from "mini/core/cache";\nimport { HttpResponse } from "mini/http";\n';
    server.setProject(projectWith({ "views.ts": views + answering('cache.set("k", 1)') }));
    await send();
    server.setProject(projectWith({ "views.ts": views + answering("2") }));
    expect(await server.inspect(clock)).toMatchObject({ outbox: [{ subject: "Hi" }], cache: [{ value: "1" }] });
  });
});
