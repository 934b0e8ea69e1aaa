import type { RemovedApi } from "../../protocol/removed-apis";
import { AttributeError, NotInMini } from "./errors";
import { camelCase } from "./strings";

/** Makes a name that Django has dropped fail as it does there, with advice. Without this it would read as undefined. */
export function retire(owner: { prototype: object }, name: string, api: RemovedApi): void {
  Object.defineProperty(owner.prototype, name, {
    get(this: object) {
      const error = new AttributeError(`'${this.constructor.name}' object has no attribute '${name}'`);
      throw Object.assign(error, { advice: api.advice.typescript });
    },
    set(this: object, value: unknown) {
      Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
    },
  });
}

/** For each prototype, the features that it lacks by the names of their members. */
const lacked = new WeakMap<object, Map<string, string>>();

/** Makes a name that only Django has say so. `feature` completes "mini has no …". */
export function lack(owner: { prototype: object }, name: string, feature: string): void {
  const refuse = () => {
    throw new NotInMini(feature);
  };
  Object.defineProperty(owner.prototype, name, { get: refuse, set: refuse });
  lacked.set(owner.prototype, (lacked.get(owner.prototype) ?? new Map()).set(name, feature));
}

/** `lack` for each of the space-separated `names`. `djangoName` is the class that has them there. */
export function lackMembers(owner: { prototype: object; name: string }, names: string, djangoName = owner.name): void {
  for (const name of names.trim().split(/\s+/)) lack(owner, name, `${djangoName}.${name}`);
}

function ancestry(start: object): object[] {
  const parent: object | null = Object.getPrototypeOf(start);
  return parent === null ? [] : [start, ...ancestry(parent)];
}

const inspected = new WeakSet<object>();

/**
 * Refuses a subclass whose override would change what Django does and be passed over here: one of a member that mini
 * lacks, or one under its Python name. It needs an instance, since only that shows the fields.
 */
export function refuseIgnoredOverrides(instance: object): void {
  const { constructor: type } = instance;
  if (inspected.has(type)) return;
  const levels = [...ancestry(instance), ...ancestry(type).slice(0, -1)];
  const features = new Map(levels.flatMap((level) => [...(lacked.get(level) ?? [])]));
  for (const level of levels) {
    for (const name of Object.getOwnPropertyNames(level)) {
      if (lacked.get(level)?.has(name)) continue;
      const spelled = /^[a-z]+_/.test(name) ? camelCase(name) : name;
      const feature = features.get(spelled);
      if (feature) throw new NotInMini(feature);
      if (spelled === name || !(spelled in instance)) continue;
      throw Object.assign(new TypeError(`${type.name} has ${name}, which mini would not use.`), {
        advice: `In TypeScript, Django's \`${name}\` is spelled \`${spelled}\`.`,
      });
    }
  }
  inspected.add(type);
}
