/** A value, or a promise of one. A request is handled synchronously until something returns a promise. */
export type MaybePromise<T> = T | Promise<T>;

// Not named `then`: a module that exports that name is mistaken for a promise when it is imported.
/** Goes on with `value` at once, or when it arrives. */
export function andThen<T, U>(value: MaybePromise<T>, next: (value: T) => MaybePromise<U>): MaybePromise<U> {
  return value instanceof Promise ? value.then(next) : next(value);
}

/** `try` and `catch` for work that may be asynchronous. What `onValue` throws is not caught. */
export function settle<T, U>(
  work: () => MaybePromise<T>,
  onValue: (value: T) => MaybePromise<U>,
  onError: (error: unknown) => MaybePromise<U>,
): MaybePromise<U> {
  let value: MaybePromise<T>;
  try {
    value = work();
  } catch (error) {
    return onError(error);
  }
  return value instanceof Promise ? value.then(onValue, onError) : onValue(value);
}

/** `try` and `finally` for work that may be asynchronous. */
export function finallyDo<T>(work: () => MaybePromise<T>, cleanUp: () => void): MaybePromise<T> {
  return settle(
    work,
    (value) => {
      cleanUp();
      return value;
    },
    (error) => {
      cleanUp();
      throw error;
    },
  );
}

/** The first result of `ask` that is neither null nor undefined. Later items are not asked. */
export function firstAnswer<Item, Answer>(
  items: readonly Item[],
  ask: (item: Item) => MaybePromise<Answer | null | undefined>,
): MaybePromise<Answer | null> {
  if (items.length === 0) return null;
  return andThen(ask(items[0] as Item), (answer) => answer ?? firstAnswer(items.slice(1), ask));
}
