import Link from "next/link";
import type { ReactNode } from "react";
import { PlainPage } from "@/components/site/plain-page";
import { lessonPath, referencePath } from "@/components/site/routes";
import { buttonStyle } from "@/components/ui/button-style";
import type { Chapter, LessonSummary } from "@/course/types";
import { Suggestions } from "./suggestions";

export function NotFoundPage({ chapters, topics }: { chapters: Chapter[]; topics: LessonSummary[] }): ReactNode {
  const pages = [
    ...chapters.flatMap(({ lessons }) => lessons).map(({ slug, title }) => ({ href: lessonPath(slug), title })),
    ...topics.map(({ slug, title }) => ({ href: referencePath(slug), title })),
    { href: "/playground/", title: "Playground" },
  ];
  return (
    <PlainPage>
      <div className="mx-auto max-w-xl px-5 py-20">
        <p className="font-medium font-mono text-accent text-md">HTTP/1.1 404 Not Found</p>
        <h1 className="mt-3 font-bold text-3xl text-ink tracking-tighter">No page has this address</h1>
        <p className="mt-4 text-lg">It may be mistyped, or the page may have moved. Your saved work is not affected.</p>
        <div className="mt-8 flex flex-wrap gap-3">
          <Link href="/#course" prefetch={false} className={buttonStyle({ variant: "primary", size: "lg" })}>
            All lessons
          </Link>
          <Link href="/reference/" prefetch={false} className={buttonStyle({ size: "lg" })}>
            Browse the reference
          </Link>
        </div>
        <Suggestions pages={pages} />
      </div>
    </PlainPage>
  );
}
