import type { RemovedApi } from "../../protocol/removed-apis";
import { AttributeError } from "../python/errors";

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
