"use client";

import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { LessonList, type ListedLesson } from "@/components/site/lesson-list";
import { DoneCount } from "@/components/site/progress-marks";

type Props = { chapters: { number: number; title: string; lessons: ListedLesson[] }[]; current: string };

/** A client component, so that each lesson's data carries the titles and not the markup of every link. */
export function CourseMenu({ chapters, current }: Props): ReactNode {
  return chapters.map(({ number, title, lessons }) => (
    <details key={number} open={lessons.some(({ slug }) => slug === current)} className="group">
      <summary className="flex items-center gap-2 rounded-md px-2.5 py-2 text-md hover:bg-sunken">
        <ChevronRight aria-hidden className="size-3.5 text-muted transition-transform group-open:rotate-90" />
        <span className="mr-auto font-medium text-ink">
          {number}. {title}
        </span>
        <DoneCount slugs={lessons.map(({ slug }) => slug)} />
      </summary>
      <div className="pb-2 pl-5">
        <LessonList lessons={lessons} current={current} />
      </div>
    </details>
  ));
}
