import { expect, test } from "vitest";
import { decodeUtf8 } from "@/runtime/protocol/bytes";
import { headerValue } from "@/runtime/protocol/http";
import { reply, storeFor } from "../fixtures/stub-backend";
import { PageHost } from "./page-host";

const PRIVATE = "http://example.test/private/";

/** Shows the page at `url` to a visitor who is logged in to example.test. */
async function show(url, answer = () => reply("private words")) {
  const login = reply("", [
    ["Set-Cookie", "sid=s3cret; HttpOnly; Path=/"],
    ["Set-Cookie", "theme=dark; Path=/"],
  ]);
  const { store, get, received } = storeFor((path, request) => (path === "/" ? login : answer(path, request)));
  await get("/");
  await get(url);
  received.length = 0;
  const posted = [];
  const tab = store.previewTab();
  const host = new PageHost(tab, tab.page, (message) => posted.push(message));
  const ask = async (request) => {
    await host.receive({ type: "request", id: 1, method: "GET", headers: [], body: null, mode: "fetch", ...request });
    return posted.findLast(({ type }) => type === "result").result;
  };
  return { store, tab, host, posted, received, ask };
}

test("the value of an HttpOnly cookie never reaches the frame", async () => {
  const { host, posted, ask } = await show("/");
  await ask({ url: "/" });
  await host.receive({ type: "cookie", text: "sid=mine; path=/" });
  const told = JSON.stringify([host.start(), posted]);
  expect(told).toContain("dark");
  expect(told).not.toContain("s3cret");
});

test("a page cannot choose its origin", async () => {
  const { host, tab, received, ask } = await show("http://evil.test/x");
  await host.receive({ type: "address", url: PRIVATE, replace: true });
  expect(tab.page.url).toBe("http://evil.test/x");
  const forged = [
    ["Origin", "http://example.test"],
    ["Cookie", "a=1"],
    ["Host", "other.test"],
  ];
  await ask({ url: PRIVATE, method: "POST", headers: forged, from: PRIVATE });
  await host.receive({ type: "navigate", url: PRIVATE, from: PRIVATE, body: { kind: "form", fields: [] } });
  expect(received.map(({ headers }) => headerValue(headers, "Origin"))).toEqual([
    "http://evil.test",
    "http://evil.test",
  ]);
  expect(headerValue(received[0].headers, "Cookie")).toBeUndefined();
  expect(headerValue(received[0].headers, "Host")).toBe("example.test");
});

test.each(["fetch", "image", "style", "script"])("another origin's page cannot be read as %s", async (mode) => {
  const answer = (path) => (path === "/bounce" ? reply("", [["Location", PRIVATE]], 302) : reply("private words"));
  const { ask } = await show("http://evil.test/x", answer);
  expect(await ask({ url: PRIVATE, mode, credentials: "include" })).toEqual({ refused: "" });
  expect(await ask({ url: "/bounce", mode })).toEqual({ refused: "" });
});

test("CORS headers open a response, and a wildcard does not when cookies are sent", async () => {
  const open = () =>
    reply("public", [
      ["Access-Control-Allow-Origin", "*"],
      ["X-Inner", "1"],
    ]);
  const { ask } = await show("http://evil.test/x", open);
  const { response } = await ask({ url: PRIVATE });
  expect(decodeUtf8(response.body)).toBe("public");
  expect(response.headers).toEqual([["Content-Type", "text/html"]]);
  expect(await ask({ url: PRIVATE, credentials: "include" })).toEqual({ refused: "" });
});

test("a request that a form could not make is not sent unless its preflight allows it", async () => {
  const allowing = [
    ["Access-Control-Allow-Origin", "http://evil.test"],
    ["Access-Control-Allow-Methods", "PUT"],
  ];
  const { ask, received } = await show("http://evil.test/x", () => reply("", allowing));
  await ask({ url: PRIVATE, method: "DELETE" });
  await ask({ url: PRIVATE, method: "POST", headers: [["X-CSRFToken", "a"]] });
  await ask({ url: PRIVATE, method: "PUT" });
  expect(received.map(({ method }) => method)).toEqual(["OPTIONS", "OPTIONS", "OPTIONS", "PUT"]);
});

test("a malformed message is logged and does nothing", async () => {
  const { store, host, received } = await show("/");
  for (const data of [null, "go", { type: "navigate" }, { type: "navigate", url: "javascript:1" }])
    await host.receive(data);
  expect(received).toEqual([]);
  expect(
    store
      .getState()
      .entries.at(-1)
      .pageLogs.map(({ level }) => level),
  ).toEqual(Array(4).fill("error"));
});

test("a page that has been left can ask for nothing more", async () => {
  const { host, tab, received } = await show("/");
  await tab.navigate({ url: "/next/" });
  await host.receive({ type: "navigate", url: "/again/" });
  expect(received).toHaveLength(1);
});

test("going back to a page that forbade storing asks for it again", async () => {
  const { tab, received } = await show("/account/", () => reply("", [["Cache-Control", "no-store"]]));
  tab.go(-1);
  expect(tab.state.loading).toBe(false);
  tab.go(1);
  await expect.poll(() => received.map(({ url }) => url)).toEqual(["http://example.test/account/"]);
});
