import { py, repr } from "../../python/values";
import type { AnonymousUser } from "./anonymous-user";
import type { User } from "./models";

/** Test `isAuthenticated`, and the editor knows which of the two it is. */
export type RequestUser = User | AnonymousUser;

class SimpleLazyObject {}

/** Stands for the user, who is looked up only when something is asked of them. Most requests never ask. */
export function lazyUser(find: () => RequestUser): RequestUser {
  let found: RequestUser | undefined;
  const user = (): RequestUser => {
    found ??= find();
    return found;
  };
  const unevaluated = new Map<PropertyKey, unknown>([
    [py.unwrap, user],
    [py.peek, () => "<SimpleLazyObject>"],
    [py.typeName, () => "SimpleLazyObject"],
    [py.repr, () => `<SimpleLazyObject: ${repr(user())}>`],
    // An `await` asks for it.
    ["then", undefined],
  ]);
  return new Proxy(new SimpleLazyObject() as RequestUser, {
    get: (_, key) => (unevaluated.has(key) ? unevaluated.get(key) : Reflect.get(user(), key)),
    set: (_, key, value) => Reflect.set(user(), key, value),
    has: (_, key) => (unevaluated.has(key) ? key !== "then" : key in user()),
    ownKeys: () => Object.keys(user()),
    getOwnPropertyDescriptor: (_, key) => {
      const descriptor = Reflect.getOwnPropertyDescriptor(user(), key);
      return descriptor && { ...descriptor, configurable: true };
    },
    getPrototypeOf: () => Object.getPrototypeOf(user()),
  });
}
