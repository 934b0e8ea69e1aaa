import { expect, test, vi } from "vitest";
import { equals, peek } from "../../python/values";
import { AnonymousUser } from "./anonymous-user";
import { lazyUser } from "./request-user";

test("neither the trace nor an await looks the user up", async () => {
  const find = vi.fn(() => new AnonymousUser());
  expect(peek(await lazyUser(find), 100)).toBe("<SimpleLazyObject>");
  expect(find).not.toHaveBeenCalled();
});

test("the lazy user is looked up once, and passes for the real one", () => {
  const find = vi.fn(() => new AnonymousUser());
  const user = lazyUser(find);
  expect([user.isAuthenticated, user instanceof AnonymousUser, `${user}`]).toEqual([false, true, "AnonymousUser"]);
  expect(equals(user, new AnonymousUser())).toBe(true);
  expect(find).toHaveBeenCalledOnce();
});
