import { noteRequests } from "./give-way";
import { canSaveOffline, saveOpenedPage } from "./saved-site";

/** Saving waits until the page's own downloads have paused this long, so that it never competes with them. */
const QUIET_MS = 3_000;

/** One at a time, or those that have waited for a pause would all fetch the same files. */
let saves = Promise.resolve();

/** Saves this page for offline use, with each file that it loads from now on. Returns the function that stops it. */
export function keepOpenedPage(): () => void {
  if (!canSaveOffline()) return () => {};
  const url = location.href;
  const loaded = new Set<string>();
  let timer: ReturnType<typeof setTimeout> | undefined;

  // Nobody asked for this copy, so being offline or out of space is no error. The next page tries again.
  const save = (): void => {
    saves = saves.then(() => saveOpenedPage(url, [...loaded])).catch(() => {});
  };
  const observer = new PerformanceObserver((entries) => {
    noteRequests(entries.getEntries());
    const before = loaded.size;
    for (const { name } of entries.getEntries()) if (name.includes("/assets/")) loaded.add(name);
    if (loaded.size === before) return;
    clearTimeout(timer);
    timer = setTimeout(save, QUIET_MS);
  });
  observer.observe({ type: "resource", buffered: true });
  timer = setTimeout(save, QUIET_MS);
  // A save that is due still happens: the page was opened, however briefly.
  return () => observer.disconnect();
}
