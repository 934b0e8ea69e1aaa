const hooks: (() => void)[] = [];

/** Runs `hook` before each request meets the first middleware. */
export function onRequestStarted(hook: () => void): void {
  hooks.push(hook);
}

export function announceRequestStarted(): void {
  for (const hook of hooks) hook();
}
