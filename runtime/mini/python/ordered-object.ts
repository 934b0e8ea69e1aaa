/**
 * A plain object that lists its keys in the order given, as a Python dict does. JavaScript would move a key such as
 * "10" to the front, and would take an assignment to "__proto__" for a change of prototype.
 */
export function orderedObject<Value>(entries: Iterable<readonly [string, Value]>): Record<string, Value> {
  const values = new Map(entries);
  const object = Object.fromEntries(values);
  const order = [...values.keys()];
  if (Object.keys(object).every((key, index) => key === order[index])) return object;

  const keys = new Set<string | symbol>(order);
  return new Proxy(object, {
    ownKeys: () => [...keys],
    defineProperty(target, key, descriptor) {
      const defined = Reflect.defineProperty(target, key, descriptor);
      if (defined) keys.add(key);
      return defined;
    },
    deleteProperty(target, key) {
      const deleted = Reflect.deleteProperty(target, key);
      if (deleted) keys.delete(key);
      return deleted;
    },
  });
}
