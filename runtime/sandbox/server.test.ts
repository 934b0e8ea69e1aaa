import { readFileSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { decodeUtf8 } from "../protocol/bytes";
import { LIMITS } from "../protocol/limits";
import { nodePlatform } from "./node";
import { SandboxServer } from "./server";

const GUEST = readFileSync(new URL("fixtures/scripted-guest.js", import.meta.url));
const clock = { now: 0, frozen: true };
const project = (text) => ({ files: [{ path: "urls.ts", text }] });

function open({
  limitMs = 60_000,
  built = true,
  boot = async () => null,
  prepare = async ({ files }) => ({ program: files[0].text }),
} = {}) {
  const host = {
    id: "mini",
    guestAsset: "mini/scripted.js",
    whenMissing: "Install it.",
    boot,
    prepare,
  };
  const assets = async () => {
    const real = await nodePlatform.assets();
    const has = (name) => (name === host.guestAsset ? built : real.has(name));
    return { ...real, has, read: async (name) => (name === host.guestAsset ? GUEST : real.read(name)) };
  };
  const server = new SandboxServer(
    "mini",
    { ...nodePlatform, assets, host: async () => host },
    { requestMs: limitMs, loadMs: limitMs },
  );
  onTestFinished(() => server.dispose());
  server.setProject(project("one"));
  const send = (path, more = {}) =>
    server.handle({
      method: "GET",
      url: `http://example.test${path}`,
      headers: [],
      body: new Uint8Array(),
      clock,
      ...more,
    });
  const text = async (path = "/", more = {}) => decodeUtf8((await send(path, more)).response.body);
  return { server, send, text };
}

test("stored data survives an edit, and not a clear", async () => {
  const { server, text } = open();
  expect(await text()).toBe("one 1");
  server.setProject(project("two"));
  expect(await text()).toBe("two 2");
  server.clear();
  expect(await text()).toBe("two 1");
});

test("a request that waits its turn runs the code it was sent to", async () => {
  const { server, text } = open();
  const first = text();
  server.setProject(project("two"));
  expect(await Promise.all([first, text()])).toEqual(["one 1", "two 2"]);
});

test("a view that never returns is stopped, keeps its output, and the next request finds the stored data", async () => {
  const { send, text } = open({ limitMs: 2000 });
  await text();
  const reply = await send("/hang");
  expect(reply).toMatchObject({ response: null, problem: { kind: "stopped" }, logs: [{ text: "before the loop" }] });
  expect(await text()).toBe("one 2");
});

test("a project that never finishes loading is stopped, and a mended one runs", async () => {
  const { server, send, text } = open({ limitMs: 2000 });
  server.setProject(project("hang"));
  expect((await send("/")).problem.message).toContain("did not finish loading");
  server.setProject(project("two"));
  expect(await text()).toBe("two 1");
});

test("a loop that earlier code left running is not blamed on the code that replaces it", async () => {
  const { server, text } = open({ limitMs: 2000 });
  await text("/leave-a-loop");
  server.setProject(project("two"));
  expect(await text()).toBe("two 2");
});

test.each([
  ["/buffers", "more than 512 MB of memory"],
  ["/exit", "exited with code 3"],
  ["/garbage", "cannot be read"],
  ["/endless?size=1", "chunks"],
  ["/endless?size=1000000", "grew past 10 MB"],
])("after %s the cause is named and the next request is answered", async (path, cause) => {
  const { send, text } = open();
  expect(await send(path)).toMatchObject({ response: null, problem: { message: expect.stringContaining(cause) } });
  expect(await text()).toBe("one 1");
});

test("a flood of output is cut with a note, and the response still comes", async () => {
  const { logs, response } = await open().send("/flood");
  expect(logs).toHaveLength(LIMITS.logEntries + 1);
  expect(logs.at(-1).text).toContain("dropped");
  expect(response.status).toBe(200);
});

test("what modules print as they load comes with the next request only", async () => {
  const { server, send } = open();
  server.setProject(project("noisy"));
  await server.load(clock);
  expect((await send("/")).logs).toEqual([{ level: "print", text: "loading" }]);
  expect((await send("/")).logs).toEqual([]);
});

test("HEAD, 204 and 304 carry no body", async () => {
  const { text } = open();
  expect([await text("/", { method: "HEAD" }), await text("/?status=204"), await text("/?status=304")]).toEqual([
    "",
    "",
    "",
  ]);
});

test("a guest can read no asset but its own engine's", async () => {
  const { text } = open();
  expect(await text("/asset?name=mini/scripted.js")).toBe("read");
  expect(await text("/asset?name=shell/runner.js")).toContain("has no asset");
});

test("an oversized request, or a path that leaves the project, is refused", async () => {
  const { server, send } = open();
  expect((await send("/", { body: new Uint8Array(LIMITS.requestBytes + 1) })).problem.message).toContain(
    "the limit is 10 MB",
  );
  server.setProject({ files: [{ path: "../urls.ts", text: "" }] });
  expect((await server.load(clock)).message).toContain("not a path inside the project");
});

test("a build without the engine says what to install", async () => {
  const { server } = open({ built: false });
  await server.warm();
  expect(server.status()).toMatchObject({ phase: "failed", problem: { advice: "Install it." } });
});

test("a failed download is tried again by the next request", async () => {
  let attempts = 0;
  const { send, text } = open({ boot: async () => (attempts++ === 0 ? Promise.reject(new Error("cut")) : null) });
  expect((await send("/")).problem).toMatchObject({ kind: "engine", message: "cut" });
  expect(await text()).toBe("one 1");
});

test("a project is not prepared again while it loads", async () => {
  const prepare = vi.fn(async ({ files }) => ({ program: files[0].text }));
  const { server, send } = open({ prepare });
  const first = send("/");
  await vi.waitFor(() => expect(prepare).toHaveBeenCalled(), { interval: 1 });
  server.prepare();
  await Promise.all([first, send("/")]);
  expect(prepare).toHaveBeenCalledOnce();
});

test("a project that is prepared ahead is prepared once, and a failure of that is reported once", async () => {
  const prepare = vi.fn(async ({ files }) => ({ program: files[0].text }));
  const { server, send } = open({ prepare });
  await server.warm();
  server.prepare();
  await vi.waitFor(() => expect(prepare).toHaveBeenCalled());
  expect((await send("/")).problem).toBeNull();
  server.prepare();
  await send("/");
  expect(prepare).toHaveBeenCalledOnce();

  server.setProject(project("two"));
  prepare.mockRejectedValueOnce(new Error("The line is down."));
  server.prepare();
  expect((await send("/")).problem.message).toContain("The line is down.");
  expect((await send("/")).problem).toBeNull();
});
