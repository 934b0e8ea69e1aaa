/** The same method, answering with a promise. */
export type AsyncTwin<Method> = Method extends (...args: infer Args) => infer Result
  ? (...args: Args) => Promise<Result>
  : never;

/** Django gives many methods a twin for async views, named with an `a` in front: `aget` beside `get`. */
export function addAsyncTwins(owner: object, names: string): void {
  for (const name of names.split(" ")) {
    async function twin(this: Record<string, (...args: unknown[]) => unknown>, ...args: unknown[]): Promise<unknown> {
      return this[name]?.(...args);
    }
    Object.defineProperty(owner, `a${name}`, { value: twin, writable: true, configurable: true });
  }
}
