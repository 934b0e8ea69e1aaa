import Link from "next/link";
import type { ReactNode } from "react";
import { PlainPage } from "@/components/site/plain-page";
import { referencePath } from "@/components/site/routes";
import { Ticked } from "@/components/ui/text";
import type { LessonSummary } from "@/course/types";

export function ReferenceIndex({ topics }: { topics: LessonSummary[] }): ReactNode {
  return (
    <PlainPage>
      <div className="mx-auto max-w-6xl px-5 py-14">
        <h1 className="font-bold text-3xl text-ink tracking-tighter">Reference</h1>
        <p className="mt-3 max-w-2xl text-lg">
          The names that the course uses, for looking up, in both languages. Each page's examples run in place.
        </p>
        <ul className="mt-10 grid grid-cols-1 gap-4 sm:grid-cols-2 lg:grid-cols-3">
          {topics.map(({ slug, title, description }) => (
            <li key={slug}>
              <Link
                href={referencePath(slug)}
                prefetch={false}
                className="block h-full rounded-xl border p-5 transition-colors hover:border-accent"
              >
                <h2 className="font-semibold text-base text-ink">{title}</h2>
                <p className="mt-1 text-md text-muted">
                  <Ticked text={description} />
                </p>
              </Link>
            </li>
          ))}
        </ul>
      </div>
    </PlainPage>
  );
}
