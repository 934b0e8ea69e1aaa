type Start = (callback: (...args: unknown[]) => void, ms?: number, ...args: unknown[]) => unknown;

/** Keeps track of timers, and returns the function that cancels them all. */
export function installTimers(): () => void {
  const scope = globalThis as unknown as Record<string, unknown>;
  const cancel = clearTimeout as (handle: unknown) => void;
  const pending = new Set<unknown>();

  for (const kind of ["Timeout", "Interval"]) {
    const start = scope[`set${kind}`] as Start;
    scope[`set${kind}`] = ((callback, ms, ...args) => {
      const handle = start(() => {
        if (kind === "Timeout") pending.delete(handle);
        callback(...args);
      }, ms);
      pending.add(handle);
      return handle;
    }) satisfies Start;
    scope[`clear${kind}`] = (handle: unknown): void => {
      pending.delete(handle);
      cancel(handle);
    };
  }

  return () => {
    for (const handle of pending) cancel(handle);
    pending.clear();
  };
}

/** Tells `report` of errors that nothing catches: a rejected promise that nobody awaits, a timer that throws. */
export function watchStrayErrors(report: (error: unknown) => void): void {
  if (typeof addEventListener !== "function") {
    globalThis.process.on("uncaughtException", report).on("unhandledRejection", report);
    return;
  }
  addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    report(event.reason);
  });
  addEventListener("error", (event) => {
    event.preventDefault();
    report(event.error);
  });
}
