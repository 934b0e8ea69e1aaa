import { createStore } from "zustand/vanilla";
import { canSaveOffline, fileList, type SavedCourse, savedCourse, saveWholeCourse } from "@/runtime/offline/saved-site";
import { takeControl } from "@/runtime/transport/service-worker-link";

export type OfflineState = {
  phase: "unknown" | "unavailable" | "saving" | SavedCourse;
  size: { downloadBytes: number; bytes: number } | null;
  savedBytes: number;
  error: string | null;
};

/** Outside any component, so that saving goes on while the learner reads a lesson. */
export const offlineStore = createStore<OfflineState>(() => ({
  phase: "unknown",
  size: null,
  savedBytes: 0,
  error: null,
}));

export async function findOfflineState(): Promise<void> {
  if (offlineStore.getState().phase !== "unknown") return;
  try {
    if (!canSaveOffline()) return offlineStore.setState({ phase: "unavailable" });
    offlineStore.setState({ phase: await savedCourse() });
    const files = Object.values(await fileList()).flat();
    const total = (key: "bytes" | "downloadBytes"): number => files.reduce((sum, file) => sum + file[key], 0);
    offlineStore.setState({ size: { bytes: total("bytes"), downloadBytes: total("downloadBytes") } });
  } catch {
    // With the caches readable, only the size is missing, and pressing the button will name the cause.
    if (offlineStore.getState().phase === "unknown") offlineStore.setState({ phase: "unavailable" });
  }
}

function explain(error: unknown): string {
  if (error instanceof DOMException && error.name === "QuotaExceededError") {
    return "This browser has no room left for the course. Free some space, and try again.";
  }
  return error instanceof Error ? error.message : String(error);
}

export async function saveCourse(): Promise<void> {
  const { phase } = offlineStore.getState();
  if (phase === "saving") return;
  offlineStore.setState({ phase: "saving", savedBytes: 0, error: null });
  try {
    await Promise.all([
      takeControl(),
      saveWholeCourse((file) =>
        offlineStore.setState(({ savedBytes }) => ({ savedBytes: savedBytes + file.downloadBytes })),
      ),
    ]);
    offlineStore.setState({ phase: "current" });
  } catch (error) {
    offlineStore.setState({ phase, error: explain(error) });
  }
}
