"use client";

import { ArrowRight } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { lessonPath } from "@/components/site/routes";
import { useProgress } from "@/components/site/use-progress";
import { buttonStyle } from "@/components/ui/button-style";
import { isDone, lessonToContinue } from "@/progress/course-progress";

export function ContinueLink({ lessons }: { lessons: { slug: string; title: string }[] }): ReactNode {
  const progress = useProgress((state) => state);
  const slugs = lessons.map(({ slug }) => slug);
  const done = slugs.filter((slug) => isDone(progress, slug)).length;
  const next = lessonToContinue(progress, slugs);
  const lesson = lessons.find(({ slug }) => slug === next) ?? lessons[0];
  if (!lesson) return null;
  const begun = done > 0 || progress.lastLesson !== null;
  const status = next ? `${done} of ${slugs.length} done. Up next: ${lesson.title}` : "You have done every lesson.";
  return (
    <div>
      <div className="flex flex-wrap gap-3">
        <Link
          href={lessonPath(lesson.slug)}
          className={buttonStyle({ variant: "primary", size: "lg", className: "w-48" })}
        >
          {begun && next ? "Continue" : "Start the course"} <ArrowRight aria-hidden />
        </Link>
        <a href="#course" className={buttonStyle({ size: "lg" })}>
          All lessons
        </a>
      </div>
      <p className="mt-4 truncate text-md text-muted">{begun ? status : "Nothing to install, and no account."}</p>
    </div>
  );
}
