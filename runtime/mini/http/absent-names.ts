import type { RemovedApi } from "../../protocol/removed-apis";
import { AttributeError, NotInMini } from "../python/errors";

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

/** Makes a name that only Django has say so. `feature` completes "mini has no …". */
export function lack(owner: { prototype: object }, name: string, feature: string): void {
  const refuse = () => {
    throw new NotInMini(feature);
  };
  Object.defineProperty(owner.prototype, name, { get: refuse, set: refuse });
}
