const BUILT_INS = `Object Function Array String Number Boolean Symbol BigInt Date RegExp Promise Map Set WeakMap WeakSet
  WeakRef Error TypeError RangeError SyntaxError ReferenceError URIError EvalError AggregateError ArrayBuffer DataView
  Uint8Array Iterator JSON Math Reflect Intl console crypto performance TextEncoder TextDecoder URL URLSearchParams`;

type Snapshot = { target: object; prototype: object | null; keys: PropertyKey[]; held: PropertyDescriptor[] };

// Taken now, because the code that is being cleaned up after may have replaced them.
const { ownKeys, getOwnPropertyDescriptor, defineProperty, deleteProperty, getPrototypeOf, setPrototypeOf } = Reflect;
const { is, isExtensible, create } = Object;

function watchedObjects(): Set<object> {
  const scope = globalThis as unknown as Record<string, { prototype?: object } | undefined>;
  const named = BUILT_INS.split(/\s+/).flatMap((name) => [scope[name], scope[name]?.prototype]);
  const iterators = [[], "", new Map(), new Set(), (function* () {})()].map((iterable) =>
    getPrototypeOf(iterable[Symbol.iterator]()),
  );
  const watched = new Set<object>();
  for (let object of [...named, ...iterators]) for (; object; object = getPrototypeOf(object)) watched.add(object);
  return watched.add(globalThis);
}

// No array methods and no `for … of` below: they may be what was patched.
function restore({ target, prototype, keys, held }: Snapshot): boolean {
  let whole = isExtensible(target) && setPrototypeOf(target, prototype);
  const original: Record<PropertyKey, true> = create(null);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] as PropertyKey;
    const was = held[index] as PropertyDescriptor;
    const now = getOwnPropertyDescriptor(target, key);
    original[key] = true;
    const same = now && is(now.value, was.value) && now.get === was.get && now.writable === was.writable;
    if (!same && !defineProperty(target, key, was)) whole = false;
  }
  const present = ownKeys(target);
  for (let index = 0; index < present.length; index++) {
    const key = present[index] as PropertyKey;
    // Node keeps things of its own under symbols, and they cannot be deleted.
    if (!original[key] && !deleteProperty(target, key) && typeof key === "string") whole = false;
  }
  return whole;
}

/**
 * Notes the globals and built-ins as they are now, and returns the function that puts them back. That function
 * returns false when a change cannot be undone, such as a frozen prototype.
 */
export function rememberGlobals(): () => boolean {
  const snapshots = Array.from(watchedObjects(), (target): Snapshot => {
    const keys = ownKeys(target);
    const held = keys.map((key) => Object.assign(create(null), getOwnPropertyDescriptor(target, key)));
    return { target, prototype: getPrototypeOf(target), keys, held };
  });
  return () => {
    let whole = true;
    for (let index = 0; index < snapshots.length; index++) whole = restore(snapshots[index] as Snapshot) && whole;
    return whole;
  };
}
