import type { ReactNode } from "react";
import { lessonPath } from "@/components/site/routes";
import type { Chapter, Lesson } from "@/course/types";
import { Article } from "./article";
import { CourseMenu } from "./course-menu";
import { PageBar } from "./page-bar";
import { PageWorkbench } from "./page-workbench";
import { Prose } from "./prose";

export function LessonPage({ lesson, chapters }: { lesson: Lesson; chapters: Chapter[] }): ReactNode {
  const all = chapters.flatMap((chapter) => chapter.lessons.map((summary) => ({ ...summary, chapter })));
  const links = all.map(({ slug, title }) => ({ href: lessonPath(slug), title }));
  const index = all.findIndex(({ slug }) => slug === lesson.slug);
  const chapter = all[index]?.chapter;
  if (!chapter) throw new Error(`${lesson.file}: this lesson is in no chapter.`);
  const position = chapter.lessons.findIndex(({ slug }) => slug === lesson.slug) + 1;
  const neighbours = { previous: links[index - 1], next: links[index + 1] };
  const outline = chapters.map(({ number, title, lessons }) => ({
    number,
    title,
    lessons: lessons.map(({ slug, title }) => ({ slug, title })),
  }));
  return (
    <PageWorkbench id={lesson.slug} page={lesson} exercise={{ checks: lesson.checks, solution: lesson.solution }}>
      <PageBar section={chapter.title} title={lesson.title} menuLabel="Course" {...neighbours}>
        <CourseMenu chapters={outline} current={lesson.slug} />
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
