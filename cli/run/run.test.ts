import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, roundtrip } from "../fixtures/command";

const PROJECT = join(import.meta.dirname, "../fixtures/guest-book");
const scenario = (text) => join(folderWith({ "scenario.yaml": text }), "scenario.yaml");

test.each(["mini", "django"])("%s plays a scenario and prints one JSON object", async (engine) => {
  const { code, out, err } = await roundtrip(
    "run",
    PROJECT,
    join(PROJECT, "scenario.yaml"),
    "--json",
    "--engine",
    engine,
  );
  expect(code, err).toBe(0);
  const responses = JSON.parse(out).exchanges.map(({ response }) => response);
  expect(responses.map(({ status }) => status)).toEqual([200, 200, 200, 200, 200, 301, 200, 500, 200]);
  expect(responses.slice(0, 7).map(({ body }) => body.split("\n")[0])).toEqual([
    "<h1>Ines after nobody</h1>",
    "<h1>Omar after Ines</h1>",
    "<h1>Wen after nobody</h1>",
    '{"count": 1}',
    '{"count": 2}',
    "",
    '{"count": 1}',
  ]);
  expect(responses[0].headers).toContainEqual([
    "Set-Cookie",
    "previous=Ines; expires=Thu, 01 May 2031 00:00:30 GMT; Max-Age=30; Path=/",
  ]);
  expect([responses[8].body, responses[8].bodyBase64]).toEqual([undefined, "if8A"]);
  expect(err).toContain("greeting Ines");
});

test.each(["mini", "django"])("%s meets expectations on forms, sessions, tables and the trace", async (engine) => {
  const { code, err } = await roundtrip("run", PROJECT, join(PROJECT, "judged.yaml"), "--engine", engine);
  expect({ code, err }).toEqual({ code: 0, err: "" });
});

test("an unmet expectation exits 1 with its line, after the HTTP text", async () => {
  const file = scenario("steps:\n  - wait: 1\n  - request: { url: /stamp/ }\n    expect: { status: 404 }\n");
  const { code, out, err } = await roundtrip("run", PROJECT, file);
  expect([code, err]).toEqual([
    1,
    `${file}:3: step 2 failed\n  > wait 1 second\n  > GET /stamp/\n  Expected the status to be \`404\`, but got \`200\`.`,
  ]);
  expect(out).toContain("GET /stamp/ HTTP/1.1\nHost: example.test");
});

test("a view that had to be stopped gives an error, and later steps still run", async () => {
  const urls = `import { HttpResponse } from "mini/http";
    import { path } from "mini/urls";
    export const urlpatterns = [path("big/", () => new HttpResponse("x".repeat(11 * 2 ** 20))), path("", () => new HttpResponse("ok"))];`;
  const file = scenario("steps: [{ request: { url: /big/ } }, { request: { url: / } }]");
  const { code, out } = await roundtrip("run", folderWith({ "urls.ts": urls }), file, "--json");
  const [stopped, next] = JSON.parse(out).exchanges;
  expect([code, stopped.response, next.response.body]).toEqual([0, undefined, "ok"]);
  expect(stopped.error.message).toMatch(/stopped/);
});

test("a project that cannot load exits 2 with file, line and cause", async () => {
  const project = folderWith({ "urls.ts": "\nexport const urlpatterns = [;\n" });
  const { code, out, err } = await roundtrip("run", project, scenario("steps: []"), "--json");
  expect([code, out]).toEqual([2, ""]);
  expect(err).toContain(`${join(project, "urls.ts")}:2: SyntaxError`);
});

test.each([
  ["steps:\n  - reqest: { url: / }", ":2: steps.0.reqest: unknown key"],
  ["steps:\n  - wait: 1\n  - request: { url: /, headers: { a b: 1 } }", ":3: `a b` is not a header name"],
])("a scenario that cannot be played exits 2 with file, line and cause: %#", async (text, cause) => {
  const file = scenario(text);
  expect(await roundtrip("run", PROJECT, file, "--json")).toEqual({
    code: 2,
    out: "",
    err: expect.stringContaining(file + cause),
  });
});

test.each([
  [["run", "no-such-folder", "a.yaml"], "no such file or folder"],
  [["run", PROJECT, "a.yaml", "--engine", "flask"], "mini, django"],
  [["chekc"], "not a command"],
  [["--port", "http"], "Give a number"],
])("wrong arguments exit 2: %j", async (words, cause) => {
  expect(await roundtrip(...words)).toEqual({ code: 2, out: "", err: expect.stringContaining(cause) });
});
