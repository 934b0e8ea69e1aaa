import { getItem } from "./containers";

/**
 * Makes `instance[0]` mean what it means in Python, where JavaScript would quietly give `undefined`.
 * The trap sits at the far end of the prototype chain, so other properties cost nothing.
 */
export function allowSubscripts(prototype: object): void {
  const trap: ProxyHandler<object> = {
    get: (target, key, instance) =>
      typeof key === "string" && /^-?\d+$/.test(key)
        ? getItem(instance, Number(key))
        : Reflect.get(target, key, instance),
  };
  Object.setPrototypeOf(prototype, new Proxy(Object.create(Object.getPrototypeOf(prototype)), trap));
}
