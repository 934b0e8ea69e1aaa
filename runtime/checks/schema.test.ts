import { describe, expect, test } from "vitest";
import { z } from "zod";
import { parseYaml } from "./parse";
import { checkSuiteSchema, demosSchema, scenarioSchema } from "./schema";

function errorsOf(text, schema = scenarioSchema) {
  const result = parseYaml(text, schema);
  return "errors" in result ? result.errors.map(({ line, message }) => `${line}: ${message}`) : [];
}

test.each([
  ["checks", checkSuiteSchema],
  ["demos", demosSchema],
  ["scenario", scenarioSchema],
])("the JSON Schema for %s is current (renew it with `npx vitest run schema.test --update`)", async (name, schema) => {
  const text = `${JSON.stringify(z.toJSONSchema(schema, { target: "draft-7", reused: "ref" }), null, 2)}\n`;
  await expect(text).toMatchFileSnapshot(`../../docs/schemas/${name}.schema.json`);
});

describe("a faulty file is refused with its line and cause", () => {
  const step = (text) => `steps:\n  - wait: 1\n  - ${text}\n`;
  test.each([
    ["request: { url: /, folow: true }", "3: steps.1.request.folow: unknown key"],
    ["request: { method: GET }", "3: steps.1.request.url: this is missing"],
    ["expect:\n      body:\n        contians: a", "5: steps.1.expect.body.contians: unknown key"],
    ["expect: { jar: { a: { httponly: true } } }", "3: steps.1.expect.jar.a.httponly: unknown key"],
    ["expect: { body: {} }", "3: steps.1.expect.body: this is empty, so it checks nothing"],
    ["expect: { body: { is: a, inWords: to be a } }", "3: steps.1.expect.body: `inWords` needs `matches` beside it"],
    ["expect: { headers: {} }", "3: steps.1.expect.headers: this is empty, so it checks nothing"],
    ["{ wait: 1, restartBrowser: true }", "3: steps.1: a step does one thing, but this has wait and restartBrowser"],
    ["request: { url: /, json: 1, body: a }", "a request has one body"],
    ["wait: soon", "3: steps.1.wait: expected a number or an expression"],
    ["wait: -1", "3: steps.1.wait: Too small"],
    ["visitor: second", "a step needs"],
    [`request: { url: /a/\${b}/ }`, "put quotes around text that holds an expression"],
  ])("%s", (text, error) => {
    expect(errorsOf(step(text)).join("\n")).toContain(error);
  });

  test.each([
    ["```yaml\nsteps: []\n```", "Markdown fence"],
    ['// Mine\n{\n"steps": []\n}', "a comment starts with #"],
    ["now:\u00a0soon\nsteps: []", "no-break space"],
  ])("what came along with pasted text is named: %j", (text, cause) => {
    expect(errorsOf(text).join()).toContain(cause);
  });

  test("a time needs its zone", () => {
    expect(errorsOf("steps: []\nnow: 2030-01-01 10:00")).toEqual([expect.stringMatching(/^2: now: expected a time/)]);
  });

  test("a mistake must name a check that exists", () => {
    const text = `checks: [{ title: A, steps: [{ expect: { status: 200 } }] }]
mistakes:
  slip: { check: B, when: { status: 404 }, message: Oops }`;
    expect(errorsOf(text, checkSuiteSchema)).toEqual(['3: mistakes.slip.check: no check has the id or title "B"']);
  });

  test("a check must expect something", () => {
    expect(errorsOf("checks: [{ title: A, steps: [{ wait: 1 }] }]", checkSuiteSchema)[0]).toContain(
      "needs a step with",
    );
  });
});

test("JSON is read too, with tabs for indentation", () => {
  const scenario = { steps: [{ request: { url: "/", json: { a: null } } }] };
  expect(parseYaml(JSON.stringify(scenario, null, "\t"), scenarioSchema)).toEqual({ data: scenario });
});
