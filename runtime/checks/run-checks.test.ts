// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are the expressions of the check format
import { describe, expect, test } from "vitest";
import { decodeUtf8 } from "../protocol/bytes";
import { cannedServer, check } from "./fixtures/canned-server";
import { playScenario } from "./play-scenario";

const ECHO = `
checks:
  - title: Echoes
    given: { q: awkward }
    steps: [{ request: { url: "/?q=\${q}" }, expect: { body: "\${q}" } }]
mistakes:
  shouts: { check: Echoes, when: { body: "\${upper(q)}" }, message: { python: No upper, typescript: No toUpperCase } }
  crashes: { check: Echoes, when: { exception: KeyError }, message: Mind the key }`;

const echo = (change, engine) =>
  cannedServer(({ searchParams }) => ({ body: change(searchParams.get("q")) }), {}, engine);

async function play(steps, answer) {
  const [result] = await check(
    `checks: [{ title: A, steps: [${steps}, { expect: { status: 200 } }] }]`,
    cannedServer(answer),
  );
  return { ...result, last: result.exchanges.at(-1).request };
}

test("a right answer passes, and a copy of it fails on another seed", async () => {
  const [right] = await check(
    ECHO,
    echo((q) => q),
  );
  const remembered = decodeUtf8(right.exchanges[0].reply.response.body);
  const [copy] = await check(
    ECHO,
    echo(() => remembered),
    2,
  );
  expect(right.failure).toBeNull();
  expect(copy).toMatchObject({ mistake: null, failure: { kind: "mismatch", exchangeId: copy.exchanges[0].id } });
});

test("a mistake gets its message in the engine's language", async () => {
  const messageOn = async (engine) =>
    (
      await check(
        ECHO,
        echo((q) => q.toUpperCase(), engine),
      )
    )[0].mistake.message;
  expect([await messageOn("mini"), await messageOn("django")]).toEqual(["No toUpperCase", "No upper"]);
});

test.each([
  ["exception", "KeyError", "crash", "crashes"],
  ["stopped", "Stopped", "crash", undefined],
  ["syntax", "SyntaxError", "load", undefined],
])("a problem of kind %s is reported as such, with its line", async (kind, name, reported, mistake) => {
  const problem = { kind, name, message: "q", location: { file: "views.ts", line: 4 } };
  const [result] = await check(
    ECHO,
    cannedServer(() => ({ status: 500, problem })),
  );
  expect(result.failure).toMatchObject({
    kind: reported,
    problem,
    message: expect.stringContaining(`views.ts:4: ${name}`),
  });
  expect(result.mistake?.name).toBe(mistake);
});

test("a crash does not slip through an expectation that is only negative", async () => {
  const problem = { kind: "exception", name: "KeyError", message: "q" };
  const { failure } = await play("{ request: { url: / }, expect: { status: { not: 404 } } }", () => ({
    status: 500,
    problem,
  }));
  expect([failure.kind, failure.step]).toEqual(["crash", 1]);
});

test("each check has new jars", async () => {
  const steps = "[{ request: { url: / }, expect: { sentCookies: { a: null }, jar: { a: 1 } } }]";
  const server = cannedServer(() => ({ headers: [["Set-Cookie", "a=1"]] }));
  const results = await check(`checks: [{ title: A, steps: ${steps} }, { title: B, steps: ${steps} }]`, server);
  expect(results.map(({ failure }) => failure)).toEqual([null, null]);
});

test("a captured cookie can be tampered with, and the failure lists what was done", async () => {
  const { failure } = await play(
    `{ request: { url: / }, capture: { mark: { cookie: role, pattern: ":(.*)" } } },
     { setCookie: { name: role, value: "admin:\${mark}" } }, { wait: 5 },
     { request: { url: /, query: { t: [1, 2] } }, expect: { sentCookies: { role: null } } }`,
    () => ({ headers: [["Set-Cookie", "role=guest:x1"]] }),
  );
  expect(failure.sent).toEqual([
    "GET /",
    "set the cookie `role` to `admin:x1` in the jar",
    "wait 5 seconds",
    "GET /?t=1&t=2",
  ]);
  expect(failure.message).toContain("but got `admin:x1`");
});

test("a plain scenario sends `${` as it is", async () => {
  const scenario = { steps: [{ request: { method: "POST", url: "/", body: "${x}" } }] };
  const { exchanges } = await playScenario(
    scenario,
    { files: [] },
    cannedServer(() => ({})),
  );
  expect(decodeUtf8(exchanges[0].request.body)).toBe("${x}");
});

test.each([
  `bodyBase64: "\${base64('tea')}IQ=="`,
  `files: [{ field: doc, name: a.bin, base64: "\${base64('tea!')}" }]`,
])("base64 may come from an expression: %s", async (body) => {
  const { last } = await play(`{ request: { method: POST, url: /, ${body} } }`, () => ({}));
  expect(decodeUtf8(last.body)).toContain("tea!");
});

test("an expression that gives no base64 is the author's fault", async () => {
  const [{ failure }] = await check(
    `checks: [{ title: A, steps: [{ request: { method: POST, url: /, bodyBase64: "\${'tea!'}" }, expect: { status: 200 } }] }]`,
    cannedServer(() => ({})),
  );
  expect(failure).toMatchObject({ kind: "authoring", message: "`tea!` is not base64." });
});

describe("on a page", () => {
  const body = `<form action="/find?old=1"><input name=q></form>
    <form method=POST action=save/><input type=hidden name=token value=t1><input name=title><input name=off disabled>
      <input type=checkbox name=tag value=a checked><input type=checkbox name=tag value=b><input type=checkbox name=ok>
      <select name=size><option>S<option value=m>M</select><textarea name=note>x\ny</textarea><input type=file name=doc>
      <button name=do value=save></button><button name=do value=send formenctype=multipart/form-data></button></form>
    <a href="/all">Next pages</a><a href="?page=2">Next</a><img src="logo.png">`;
  const onPage = (step) => play(`{ request: { url: /shop/ } }, ${step}`, () => ({ body }));

  test("a form is submitted with its hidden fields and defaults", async () => {
    const { last } = await onPage("{ submit: { fields: { title: a&b, tag: [b], ok: true } } }");
    expect(`${last.method} ${last.url}`).toBe("POST http://example.test/shop/save/");
    expect(decodeUtf8(last.body)).toBe("token=t1&title=a%26b&tag=b&ok=on&size=S&note=x%0D%0Ay&doc=&do=save");
  });

  test("a file's content goes only with the multipart encoding", async () => {
    const files = "files: [{ field: doc, name: a.txt, text: secret }]";
    expect(decodeUtf8((await onPage(`{ submit: { ${files} } }`)).last.body)).toContain("&doc=a.txt&");
    expect(decodeUtf8((await onPage(`{ submit: { ${files}, button: "[value=send]" } }`)).last.body)).toContain(
      "\r\nsecret\r\n",
    );
  });

  test.each([
    ["{ submit: { fields: { q: a b } } }", "/find?q=a+b"],
    ["{ click: { text: next } }", "/shop/?page=2"],
    ["{ load: img }", "/shop/logo.png"],
    ["{ load: img }, { reload: true }", "/shop/"],
  ])("%s requests %s", async (step, target) => {
    expect((await onPage(step)).last.url).toBe(`http://example.test${target}`);
  });

  test.each([
    ["{ submit: { fields: { author: a } } }", "to have a field named `author`"],
    ["{ submit: { fields: { size: XL } } }", "to offer `XL`"],
    ["{ submit: { fields: { size: [S, m] } } }", "to take 2 values"],
    ["{ click: { text: Back } }", "a link that says `Back`"],
    ["{ capture: { id: { json: id } }, expect: { body: '${id}' } }", "`id` in the JSON to be present"],
    [
      "{ capture: { n: { body: '#(7+)', inWords: to give a number } }, expect: { body: '${n}' } }",
      "body to give a number",
    ],
  ])("%s fails for what the page lacks", async (step, message) => {
    expect((await onPage(step)).failure).toMatchObject({ kind: "mismatch", message: expect.stringContaining(message) });
  });
});

test("a wrong status is the only mismatch that is shown, under the step's own message", async () => {
  const step = "{ request: { url: / }, expect: { status: 200, body: Open }, message: Add a route. }";
  const server = cannedServer(() => ({ status: 404, body: "<h1>Not found</h1>" }));
  const [{ failure }] = await check(`checks: [{ title: A, steps: [${step}] }]`, server);
  expect(failure).toMatchObject({ note: "Add a route.", mismatches: [{ subject: "the status" }] });
});
