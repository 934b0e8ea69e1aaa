import { ENGINE_PATH } from "../transport/address";

/** A learner who has sent a request may well send another within this. */
const PAUSE_MS = 1_000;

let busyUntil = 0;

export function noteRequests(entries: PerformanceEntry[]): void {
  if (entries.some(({ name }) => name.includes(`/${ENGINE_PATH}`))) busyUntil = performance.now() + PAUSE_MS;
}

/** Resolves once the learner's requests have paused. They share the service worker with every download. */
export async function giveWayToRequests(): Promise<void> {
  while (performance.now() < busyUntil)
    await new Promise((resolve) => setTimeout(resolve, busyUntil - performance.now()));
}
