import Link from "next/link";
import type { ReactNode } from "react";
import { Notice } from "@/components/ui/feedback";
import type { Neighbours } from "./page-bar";

const CARD = "flex flex-col rounded-lg border px-4 py-3 transition-colors hover:border-accent";

type Props = Neighbours & { kicker: string; title: string; children: ReactNode };

export function Article({ kicker, title, previous, next, children }: Props): ReactNode {
  return (
    <div className="@container relative min-h-0 flex-1 overflow-y-auto">
      <article className="mx-auto max-w-176 @lg:px-9 px-5 pt-8 pb-12">
        <p className="font-medium text-accent text-sm">{kicker}</p>
        <h1 className="mt-1 mb-5 text-balance font-bold text-2xl text-ink tracking-tight">{title}</h1>
        <noscript>
          <Notice className="rounded-lg">You can read this page as it is. Running its code needs JavaScript.</Notice>
        </noscript>
        {children}
        <nav aria-label="Previous and next" className="mt-10 grid grid-cols-2 gap-3">
          {previous && (
            <Link href={previous.href} prefetch={false} rel="prev" className={CARD}>
              <span className="text-muted text-xs">Previous</span>
              <span className="font-medium text-ink text-md">{previous.title}</span>
            </Link>
          )}
          {next && (
            <Link href={next.href} rel="next" className={`${CARD} col-start-2 text-right`}>
              <span className="text-muted text-xs">Next</span>
              <span className="font-medium text-ink text-md">{next.title}</span>
            </Link>
          )}
        </nav>
      </article>
    </div>
  );
}
