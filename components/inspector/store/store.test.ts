import { expect, test, vi } from "vitest";
import { LIMITS } from "@/runtime/protocol/limits";
import { Browser } from "@/runtime/visitor/browser";
import { reply, storeFor } from "../fixtures/stub-backend";
import { chainOf } from "./history";
import { selectedEntry } from "./state";
import { createInspectorStore } from "./store";

function gate() {
  let open = (_value) => {};
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  return { open, opened };
}

test("a late result, and the redirect that follows it, replace nothing newer", async () => {
  const slow = gate();
  const problem = { kind: "exception", name: "TypeError", message: "old" };
  const { store, get, marked } = storeFor((path) => {
    if (path === "/slow/") return slow.opened;
    return path === "/late/" ? reply("late", [], 500, problem) : reply("new");
  });
  const first = get("/slow/");
  await get("/new/");
  slow.open(reply("", [["Location", "/late/"]], 302));
  await first;

  const state = store.getState();
  expect(state.entries).toHaveLength(3);
  expect(selectedEntry(state).sent.request.url).toBe("http://example.test/new/");
  expect(state.preview.pages.map(({ url }) => url)).toEqual(["http://example.test/new/"]);
  expect(marked).toEqual([null]);
  expect(chainOf(state.entries, state.entries[2])).toEqual([state.entries[0], state.entries[2]]);
});

test("a reset drops a demo in flight, and sends none of its later steps", async () => {
  const slow = gate();
  const { store, received, marked } = storeFor(() => slow.opened);
  const played = store.playDemo({ steps: [{ request: { url: "/one/" } }, { request: { url: "/two/" } }] });
  await vi.waitFor(() => expect(received).toHaveLength(1), { timeout: 60_000 });
  store.reset({ method: "GET", url: "/next/" });
  slow.open(reply("", [["Set-Cookie", "a=1"]]));

  expect(await played).toBeNull();
  expect(received).toHaveLength(1);
  expect(marked).toEqual([]);
  expect(store.getState()).toMatchObject({
    entries: [],
    cookies: [],
    pending: 0,
    refusal: null,
    draft: { url: "/next/" },
  });
});

test("a demo leaves its request in the bar, where a change to GET drops the body", async () => {
  const { store, received } = storeFor(() => reply());
  await store.playDemo({ steps: [{ request: { method: "POST", url: "/cart/", form: [["item", "tea"]] } }] });
  await store.send();
  store.editDraft({ method: "GET" });
  await store.send();
  expect(received.map(({ method, body }) => [method, body.length])).toEqual([
    ["POST", 8],
    ["POST", 8],
    ["GET", 0],
  ]);
});

test("input that cannot be sent is refused with its cause, and stays in the bar", async () => {
  const { store, received } = storeFor(() => reply());
  store.editDraft({ url: "ftp://example.test/" });
  await store.send();
  expect(received).toEqual([]);
  expect(store.getState()).toMatchObject({
    refusal: expect.stringContaining("Only http and https"),
    draft: { url: "ftp://example.test/" },
  });
});

test("a server that cannot be reached gives a problem in place of a response", async () => {
  const store = createInspectorStore({
    backend: () => Promise.reject(new Error("offline")),
    openSource() {},
    markProblem() {},
  });
  await store.send();
  expect(selectedEntry(store.getState()).exchange.reply).toMatchObject({
    response: null,
    problem: { kind: "engine", message: "offline" },
  });
});

test("the history keeps only the newest exchanges", async () => {
  const { store, get } = storeFor(() => reply());
  for (let count = 1; count <= LIMITS.historyExchanges + 5; count++) await get(`/${count}`);
  const { entries } = store.getState();
  expect(entries).toHaveLength(LIMITS.historyExchanges);
  expect(entries[0].sent.request.url).toBe("http://example.test/6");
});

test("the history is within its size as soon as a response has come", async () => {
  const large = reply();
  large.response.body = new Uint8Array(LIMITS.responseBytes);
  const { store, get } = storeFor(() => large);
  for (let count = 1; count <= 6; count++) await get(`/${count}`);
  expect(store.getState().entries.map(({ sent }) => sent.request.url.at(-1))).toEqual([..."23456"]);
});

test("a check's exchanges are listed once, and leave the jar and the preview alone", async () => {
  const exchanges = await new Browser(async () => reply("hi", [["Set-Cookie", "a=1"]])).visitor().send({ url: "/" });
  const { store } = storeFor(() => reply());
  store.showExchanges(exchanges, "Greets");
  store.showExchanges(exchanges, "Greets");
  expect(store.getState()).toMatchObject({
    entries: [{ check: "Greets" }],
    selectedId: exchanges[0].id,
    cookies: [],
    preview: { pages: [] },
  });
});

test("what a redirecting request stored is still marked after the page that it leads to", async () => {
  let files = [];
  const answer = (path) => {
    if (path === "/add/") files = [{ path: "a.txt", size: 1 }];
    return path === "/add/" ? reply("", [["Location", "/"]], 302) : reply();
  };
  const { store, get } = storeFor(answer, () => ({ files }));
  store.setState({ watchesServer: true });
  await get("/add/");
  await vi.waitFor(() => expect(store.getState().server).toMatchObject({ before: { files: [] }, now: { files } }));
});
