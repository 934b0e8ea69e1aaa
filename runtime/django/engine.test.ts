import { beforeEach, describe, expect, it } from "vitest";
import type { Header } from "../protocol/http";
import { clock, edit, lineOf, open, send, server } from "./fixtures/shop";

const DAY = 86_400_000;
const table = async (name: string) => (await server.inspect(clock))?.tables.find((found) => found.name === name);

beforeEach(() => open());

describe("the clock", () => {
  it("shows in every way of asking the time", async () => {
    expect(JSON.parse((await send("/clock/")).text)).toEqual({
      time: clock.now / 1000,
      aware: "2030-01-01T20:00:00+00:00",
      local: "2030-01-01 20:00:00.000000 UTC",
      today: "2030-01-01",
      back: clock.now / 1000,
    });
  });

  it("gives local time in TIME_ZONE, until that setting is gone", async () => {
    await edit("edited");
    const inShanghai = { local: "2030-01-02 04:00:00.000000 CST", today: "2030-01-02", back: clock.now / 1000 };
    expect(JSON.parse((await send("/clock/")).text)).toMatchObject(inShanghai);
    await edit();
    expect(JSON.parse((await send("/clock/")).text).local).toBe("2030-01-01 20:00:00.000000 UTC");
  });

  it("runs on when it is not frozen", async () => {
    const { time } = JSON.parse((await send("/clock/", { clock: { ...clock, frozen: false } })).text);
    expect(time).toBeGreaterThan(clock.now / 1000);
  });
});

it.each(["db", "cache", "cached_db", "file", "signed_cookies"])(
  "a session in %s is shown, outlives an edit and expires",
  async (engine) => {
    await open(`sessions-${engine}`);
    const cookie = (await send("/visits/")).header("Set-Cookie")?.split(";")[0] ?? "";
    const headers: Header[] = [["Cookie", cookie]];
    const stored = { key: cookie.split("=")[1], data: '{"visits":1}', expires: clock.now + 14 * DAY };
    const sessions = engine === "signed_cookies" ? [] : [stored];
    expect(await server.inspect(clock)).toMatchObject({ sessionEngine: engine, sessions });
    await edit("edited", `sessions-${engine}`);
    expect((await send("/visits/", { headers })).text).toBe("2");
    expect((await send("/visits/", { headers, clock: { ...clock, now: clock.now + 15 * DAY } })).text).toBe("1");
  },
);

describe("editing", () => {
  it("changes templates, tag libraries and settings at the next request", async () => {
    expect((await send("/shop/menu/1/")).text).toBe("<main>SENCHA</main>\n");
    await edit("edited");
    const after = await send("/shop/menu/1/");
    expect([after.text, after.header("X-Frame-Options")]).toEqual(["<main>[sencha]</main>\n", "SAMEORIGIN"]);
  });

  it("keeps rows, cache, files and mail, and clearing drops them", async () => {
    const fresh = await server.inspect(clock);
    await send("/store/");
    const stored = await server.inspect(clock);
    expect(stored).toMatchObject({
      cache: [{ key: ":1:greeting", value: "'hello'", expires: clock.now + 60_000 }],
      files: [{ path: "copy.txt" }],
      outbox: [{ subject: "Order", to: ["ada@example.test"] }],
    });
    expect(stored?.tables[0]).toMatchObject({ name: "app_tea", rowCount: 2 });
    await edit("edited");
    expect(await server.inspect(clock)).toEqual(stored);
    expect((await send("/media/copy.txt")).status).toBe(200);
    server.clear();
    expect(await server.inspect(clock)).toEqual(fresh);
  });

  it("carries rows over to changed models, and says what was lost", async () => {
    await send("/store/");
    await edit("models-changed");
    const { logs } = await send("/plain/");
    expect(logs.map(({ text }) => text)).toEqual([expect.stringContaining("the column app_tea.price")]);
    expect((await table("app_tea"))?.rows).toEqual([
      [1, "Sencha", "unknown"],
      [2, "Assam", "unknown"],
    ]);
    expect((await table("app_cup"))?.columns).toEqual(["id", "tea_id"]);
  });

  it("leaves nothing of a project that meddled with Django, the process and the disk", async () => {
    const look = async () => JSON.parse((await send("/traces_of_meddling/")).text);
    await send("/meddle/");
    const meddled = await look();
    server.clear();
    const first = await look();
    server.clear();
    expect([meddled.found, first.found]).toEqual([
      [true, true, true],
      [false, false, false],
    ]);
    expect(new Set([meddled.random, first.random, (await look()).random]).size).toBe(3);
  });

  it("has no session table without the sessions app", async () => {
    await open("no-sessions-app");
    expect((await send("/visits/")).problem?.message).toContain("isn't in an application in INSTALLED_APPS");
    expect(await table("django_session")).toBeUndefined();
  });

  it("takes a user model of the project's own", async () => {
    await open("own-user");
    expect((await table("app_member"))?.columns).toContain("username");
    expect(await table("auth_user")).toBeUndefined();
  });
});

it("hashes passwords with PBKDF2", async () => {
  expect(JSON.parse((await send("/password/")).text)).toEqual([expect.stringMatching(/^pbkdf2_sha256\$1000\$/), true]);
});

it("reports prints and logging with their lines", async () => {
  expect((await send("/chatter/")).logs).toEqual([
    { level: "print", text: "one 2", source: await lineOf('print("one"') },
    { level: "warning", text: "low on tea", logger: "app.views", source: await lineOf("low on") },
    { level: "print", text: "unfinished", source: await lineOf("unfinished") },
  ]);
});

it("sends each chunk before the next is made, and reports a stream that breaks", async () => {
  const events: string[] = [];
  const request = { method: "GET", url: "http://example.test/stream/", body: new Uint8Array(), clock };
  const reply = await server.handle({ ...request, headers: [["Host", "example.test"]] }, ({ type }) =>
    events.push(type),
  );
  expect(events).toEqual(["head", "chunk", "log", "chunk"]);
  expect(reply.problem).toMatchObject({ message: "spilled", location: await lineOf("spilled") });
});
