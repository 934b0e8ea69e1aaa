import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { LessonList } from "@/components/site/lesson-list";
import { DoneCount } from "@/components/site/progress-marks";
import { lessonPath } from "@/components/site/routes";
import type { Chapter, Lesson } from "@/course/types";
import { Article } from "./article";
import { PageBar } from "./page-bar";
import { PageWorkbench } from "./page-workbench";
import { Prose } from "./prose";

function CourseMenu({ chapters, current }: { chapters: Chapter[]; current: string }): ReactNode {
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

export function LessonPage({ lesson, chapters }: { lesson: Lesson; chapters: Chapter[] }): ReactNode {
  const all = chapters.flatMap((chapter) => chapter.lessons.map((summary) => ({ ...summary, chapter })));
  const links = all.map(({ slug, title }) => ({ href: lessonPath(slug), title }));
  const index = all.findIndex(({ slug }) => slug === lesson.slug);
  const chapter = all[index]?.chapter;
  if (!chapter) throw new Error(`${lesson.file}: this lesson is in no chapter.`);
  const position = chapter.lessons.findIndex(({ slug }) => slug === lesson.slug) + 1;
  const neighbours = { previous: links[index - 1], next: links[index + 1] };
  return (
    <PageWorkbench id={lesson.slug} page={lesson} exercise={{ checks: lesson.checks, solution: lesson.solution }}>
      <PageBar section={chapter.title} title={lesson.title} menuLabel="Course" {...neighbours}>
        <CourseMenu chapters={chapters} current={lesson.slug} />
      </PageBar>
      <Article
        kicker={`Chapter ${chapter.number} · Lesson ${position} of ${chapter.lessons.length}`}
        title={lesson.title}
        {...neighbours}
      >
        <Prose page={lesson} next={all[index + 1]} />
      </Article>
    </PageWorkbench>
  );
}
