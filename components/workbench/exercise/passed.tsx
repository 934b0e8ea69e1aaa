import { ArrowRight, PartyPopper } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { lessonPath } from "@/components/site/routes";
import { buttonStyle } from "@/components/ui/button-style";

export type NextLesson = { slug: string; title: string };

export function Passed({ next }: { next?: NextLesson }): ReactNode {
  return (
    <div className="flex flex-wrap items-center gap-3 rounded-b-xl border-good/25 border-t bg-good-soft p-4 starting:opacity-0 transition-opacity duration-300">
      <PartyPopper aria-hidden className="size-6 shrink-0 text-good" />
      <p className="min-w-0 flex-1 basis-40">
        <span className="block font-semibold text-base text-ink">That works.</span>
        {next ? `Up next: ${next.title}` : "This was the last lesson of the course."}
      </p>
      <Link href={next ? lessonPath(next.slug) : "/#course"} className={buttonStyle({ variant: "primary" })}>
        {next ? "Next lesson" : "See the course map"} <ArrowRight aria-hidden />
      </Link>
    </div>
  );
}
