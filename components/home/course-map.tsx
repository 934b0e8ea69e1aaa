import type { ReactNode } from "react";
import { LessonList } from "@/components/site/lesson-list";
import { DoneCount } from "@/components/site/progress-marks";
import { Ticked } from "@/components/ui/text";
import type { Chapter } from "@/course/types";

export function CourseMap({ chapters }: { chapters: Chapter[] }): ReactNode {
  return (
    <ol className="divide-y border-t">
      {chapters.map(({ number, title, description, lessons }) => (
        <li key={number} className="grid grid-cols-1 gap-x-10 gap-y-3 py-7 md:grid-cols-[2fr_3fr]">
          <div className="flex gap-4">
            <span className="grid size-8 shrink-0 place-items-center rounded-lg bg-accent-soft font-semibold text-accent text-md">
              {number}
            </span>
            <div className="min-w-0">
              <div className="flex items-baseline gap-3">
                <h3 className="font-semibold text-ink text-lg tracking-tight">{title}</h3>
                <DoneCount slugs={lessons.map(({ slug }) => slug)} />
              </div>
              <p className="mt-1 text-md text-muted">
                <Ticked text={description} />
              </p>
            </div>
          </div>
          <div className="gap-4 lg:columns-2 [&_li]:break-inside-avoid">
            <LessonList lessons={lessons} />
          </div>
        </li>
      ))}
    </ol>
  );
}
