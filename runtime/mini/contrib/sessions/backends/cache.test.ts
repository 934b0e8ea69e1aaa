import { expect, test } from "vitest";
import { SessionStore } from "./cache";

test("the async twins do what the plain methods do, and reject where those throw", async () => {
  const session = new SessionStore();
  await session.aset("cart", ["tea"]);
  await session.asave();

  const again = new SessionStore({ sessionKey: session.sessionKey });
  expect(await again.aget("cart")).toEqual(["tea"]);
  await expect(again.apop("missing")).rejects.toThrow("'missing'");
  await again.aflush();
  expect(await again.aexists(session.sessionKey)).toBe(false);
});
