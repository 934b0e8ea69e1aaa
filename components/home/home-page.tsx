import { Languages, ListChecks, ScanSearch } from "lucide-react";
import type { ReactNode } from "react";
import { starterListing } from "@/components/lesson/page-workbench";
import { SaveCourse } from "@/components/offline/save-course";
import { PlainPage } from "@/components/site/plain-page";
import type { Chapter, Page } from "@/course/types";
import { ContinueLink } from "./continue-link";
import { CourseMap } from "./course-map";
import { LiveRoundTrip } from "./live-round-trip";
import { ProgressFile } from "./progress-file";

const POINTS = [
  {
    Icon: ScanSearch,
    title: "See the whole trip",
    text: "Every header, cookie, middleware, template and query is on show, recorded from what really ran.",
  },
  {
    Icon: Languages,
    title: "Python or TypeScript",
    text: "Write Python on Django 5.2 itself, or TypeScript on a small framework shaped like it. Switch at any time.",
  },
  {
    Icon: ListChecks,
    title: "Exercises that answer back",
    text: "Checks send requests to your code, then tell you what they sent, what they expected and what they got.",
  },
];

/** `example` is the lesson whose starter the page runs. */
export async function HomePage({ chapters, example }: { chapters: Chapter[]; example?: Page }): Promise<ReactNode> {
  const lessons = chapters.flatMap((chapter) => chapter.lessons).map(({ slug, title }) => ({ slug, title }));
  return (
    <PlainPage>
      <div className="border-b bg-linear-to-b from-accent-soft/60 to-page">
        <div className="mx-auto grid max-w-6xl grid-cols-1 items-center gap-12 px-5 py-12 lg:grid-cols-[5fr_6fr] lg:py-18">
          <div>
            <p className="font-medium text-accent text-md">An interactive tutorial on Django's view layer</p>
            <h1 className="mt-3 text-balance font-bold text-3xl text-ink tracking-tighter sm:text-4xl">
              Follow a request there and back
            </h1>
            <p className="mt-5 mb-8 max-w-lg text-lg">
              Edit a view, send it a request, and see everything that happens on the way to the response. URLs,
              templates, cookies, sessions and forms, all running in your browser.
            </p>
            <ContinueLink lessons={lessons} />
          </div>
          {example && (
            <LiveRoundTrip
              example={{ starter: example.starter, open: example.open, request: example.request }}
              listings={{
                typescript: await starterListing(example, "typescript"),
                python: await starterListing(example, "python"),
              }}
            />
          )}
        </div>
      </div>
      <div className="mx-auto max-w-6xl px-5">
        <section aria-label="How it works" className="grid gap-x-10 gap-y-8 py-14 md:grid-cols-3">
          {POINTS.map(({ Icon, title, text }) => (
            <div key={title}>
              <Icon aria-hidden className="size-5 text-accent" />
              <h2 className="mt-3 font-semibold text-base text-ink">{title}</h2>
              <p className="mt-1 text-md text-muted">{text}</p>
            </div>
          ))}
        </section>
        <section aria-labelledby="course" className="pt-6 pb-14">
          <h2 id="course" className="scroll-mt-8 font-bold text-2xl text-ink tracking-tight">
            The course
          </h2>
          <p className="mt-2 mb-8 text-base text-muted">
            {lessons.length} short lessons, for people who can program. Your work and progress stay in this browser.
          </p>
          <CourseMap chapters={chapters} />
          <ProgressFile titles={Object.fromEntries(lessons.map(({ slug, title }) => [slug, title]))} />
          <SaveCourse />
        </section>
      </div>
    </PlainPage>
  );
}
