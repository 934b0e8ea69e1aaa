import Link from "next/link";
import type { ReactNode } from "react";
import type { LessonSummary } from "@/course/types";
import { DoneMark } from "./progress-marks";
import { lessonPath } from "./routes";

export const MENU_LINK =
  "flex items-center gap-2.5 rounded-md px-2.5 py-1.5 text-md hover:bg-sunken hover:text-ink aria-[current]:bg-accent-soft aria-[current]:font-medium aria-[current]:text-accent";

export type ListedLesson = Pick<LessonSummary, "slug" | "title">;

export function LessonList({ lessons, current }: { lessons: ListedLesson[]; current?: string }): ReactNode {
  return (
    <ol>
      {lessons.map(({ slug, title }) => (
        <li key={slug}>
          <Link
            href={lessonPath(slug)}
            prefetch={false}
            aria-current={slug === current ? "page" : undefined}
            className={MENU_LINK}
          >
            <DoneMark slug={slug} />
            {title}
          </Link>
        </li>
      ))}
    </ol>
  );
}
