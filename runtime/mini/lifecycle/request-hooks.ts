const started: (() => void)[] = [];
const finished: (() => void)[] = [];

/** Runs `hook` before each request meets the first middleware. */
export function onRequestStarted(hook: () => void): void {
  started.push(hook);
}

/** Runs `hook` after each response's last byte, and before the server's data is saved. */
export function onRequestFinished(hook: () => void): void {
  finished.push(hook);
}

export function announceRequestStarted(): void {
  for (const hook of started) hook();
}

export function announceRequestFinished(): void {
  for (const hook of finished) hook();
}
