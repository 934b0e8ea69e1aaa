"use client";

import { Circle, CircleCheck } from "lucide-react";
import type { ReactNode } from "react";
import { isDone } from "@/progress/course-progress";
import { useProgress } from "./use-progress";

export function DoneMark({ slug }: { slug: string }): ReactNode {
  return useProgress((state) => isDone(state, slug)) ? (
    <CircleCheck role="img" aria-label="Done:" className="size-4 shrink-0 text-good" />
  ) : (
    <Circle aria-hidden className="size-4 shrink-0 text-line-strong/60" />
  );
}

export function DoneCount({ slugs }: { slugs: string[] }): ReactNode {
  const done = useProgress((state) => slugs.filter((slug) => isDone(state, slug)).length);
  return (
    <span className={`shrink-0 font-medium text-xs tabular-nums ${done === slugs.length ? "text-good" : "text-muted"}`}>
      {done} of {slugs.length}
      <span className="sr-only"> done</span>
    </span>
  );
}
