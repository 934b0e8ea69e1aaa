import { useStore } from "zustand";
import { CourseProgress, type ProgressState } from "@/progress/course-progress";
import { browserStorage } from "@/progress/storage";

export const courseProgress = new CourseProgress(browserStorage);

if (typeof window !== "undefined") {
  courseProgress.refresh();
  browserStorage.watch(() => courseProgress.refresh());
}

export function useProgress<Value>(select: (state: ProgressState) => Value): Value {
  return useStore(courseProgress.store, select);
}
