import { py } from "../python/protocols";
import { repr } from "../python/repr";

/** Text that is worked out each time it is used, not when it is made. `reverseLazy` returns one. */
export class LazyString {
  readonly #make: () => string;

  constructor(make: () => string) {
    this.#make = make;
  }

  toString(): string {
    return this.#make();
  }

  toJSON(): string {
    return this.#make();
  }

  [py.repr](): string {
    return repr(this.#make());
  }

  [py.unwrap](): string {
    return this.#make();
  }

  [py.typeName](): string {
    return "__proxy__";
  }
}

/** Puts off `make` until its text is needed. */
export function lazyString(make: () => string): LazyString {
  return new LazyString(make);
}
