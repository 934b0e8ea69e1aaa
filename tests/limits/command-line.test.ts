import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { folderWith, roundtrip } from "@/cli/fixtures/command";
import { LIMITS } from "@/runtime/protocol/limits";
import { ENDLESS, FILLING_THE_HEAP, RUNAWAY, saidBy, TOO_LARGE, type Trial } from "./trials";

const PROJECT = join(import.meta.dirname, "fixtures/runaway");

function run(engine: string, requests: object[], ...options: string[]) {
  const scenario = JSON.stringify({ steps: requests.map((request) => ({ request })) });
  const file = join(folderWith({ "scenario.json": scenario }), "scenario.json");
  return roundtrip("run", PROJECT, file, "--engine", engine, ...options);
}

/** Each trial stands between two requests that count in stored data. */
async function expectRefusals(engine, trials: Trial[]) {
  const count = { url: "/count/" };
  const { code, out, err } = await run(engine, [count, ...trials.flatMap(({ url }) => [{ url, follow: true }, count])]);
  expect({ code, err }).toEqual({ code: 0, err: "" });
  const [, ...pieces] = out.split(/^Stored count (\d+)\.$/m);
  trials.forEach((trial, index) => {
    expect(pieces[2 * index + 1].slice(-3000), trial.url).toMatch(saidBy(engine, trial));
    expect(pieces[2 * index + 2], `the count after ${trial.url}`).toBe(String(index + 2));
  });
}

describe.each(["mini", "django"])("on %s", (engine) => {
  test("what never ends is stopped, and the next request finds the stored data", async ({ onTestFinished }) => {
    vi.stubEnv("ROUNDTRIP_TIME_SCALE", "1");
    onTestFinished(() => void vi.unstubAllEnvs());
    await expectRefusals(engine, ENDLESS);
  });

  test("what runs away or is too large is refused, and the next request finds the stored data", async () => {
    await expectRefusals(engine, [...RUNAWAY, ...FILLING_THE_HEAP, ...TOO_LARGE]);
  }, 300_000);

  test("what is just within a limit is answered, and a form past Django's limits gets a 400", async () => {
    const post = (more) => ({ method: "POST", url: "/fields/", ...more });
    const form = (count) => Array.from({ length: count }, (_, index) => [`f${index}`, "1"]);
    const files = (count) => form(count).map(([field]) => ({ field, name: "a.txt", text: "a" }));
    const answers = [
      [{ url: `/large/?size=${LIMITS.responseBytes}` }, "x".repeat(LIMITS.responseBytes)],
      [{ url: `/header/?size=${LIMITS.responseHeadBytes - 1000}` }, "sent"],
      [{ url: "/nested-tags/?depth=250" }, "bottom"],
      [{ url: "/nested-includes/?depth=100" }, "bottom"],
      [post({ form: form(1000) }), "1000 fields, 0 files"],
      [post({ files: files(100) }), "0 fields, 100 files"],
      [
        post({ files: [{ field: "f", name: "a.txt", text: "x".repeat(LIMITS.requestBytes - 1000) }] }),
        "0 fields, 1 files",
      ],
    ];
    const refused = [
      post({ form: form(1001) }),
      post({ files: files(101) }),
      post({ form: { a: "x".repeat(2.5 * 2 ** 20) } }),
    ];
    const { out, err } = await run(engine, [...answers.map(([request]) => request), ...refused], "--json");
    const responses = JSON.parse(out).exchanges.map(({ response }) => response);
    expect(responses.map((response) => response?.status)).toEqual([...answers.map(() => 200), 400, 400, 400]);
    expect(answers.map(([, body], index) => responses[index].body === body)).not.toContain(false);
    expect(err).toMatch(/MAX_NUMBER_FIELDS.*MAX_NUMBER_FILES.*MAX_MEMORY_SIZE/s);
  });

  test("a request that is too large to send is a fault of the scenario", async () => {
    const { code, err } = await run(engine, [{ method: "POST", url: "/", body: "x".repeat(LIMITS.requestBytes + 1) }]);
    expect([code, err]).toEqual([2, expect.stringMatching(/scenario\.json:1: .*limit of 10 MB/)]);
  });

  test.each([
    ["at most 500 files", Object.fromEntries(Array.from({ length: 500 }, (_, index) => [`static/${index}.txt`, ""]))],
    ["its limit of 10 MB", { "static/large.txt": "x".repeat(LIMITS.projectBytes) }],
  ])("a project that is too large is refused: %s", async (says, files) => {
    const project = folderWith({ [engine === "mini" ? "urls.ts" : "urls.py"]: "\n", ...files });
    const scenario = join(folderWith({ "scenario.yaml": "steps: [{ request: { url: / } }]" }), "scenario.yaml");
    const { code, err } = await roundtrip("run", project, scenario, "--engine", engine);
    expect([code, err]).toEqual([2, expect.stringContaining(says)]);
  });
});

test("a time scale that is no number is refused", async ({ onTestFinished }) => {
  vi.stubEnv("ROUNDTRIP_TIME_SCALE", "slow");
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(await run("mini", [])).toEqual({
    code: 2,
    out: "",
    err: expect.stringContaining("ROUNDTRIP_TIME_SCALE must be"),
  });
});
