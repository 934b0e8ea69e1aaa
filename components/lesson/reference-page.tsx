import Link from "next/link";
import type { ReactNode } from "react";
import { MENU_LINK } from "@/components/site/lesson-list";
import { referencePath } from "@/components/site/routes";
import type { LessonSummary, Page } from "@/course/types";
import { Article } from "./article";
import { PageBar } from "./page-bar";
import { PageWorkbench } from "./page-workbench";
import { Prose } from "./prose";

export function ReferencePage({ page, topics }: { page: Page; topics: LessonSummary[] }): ReactNode {
  const links = topics.map(({ slug, title }) => ({ href: referencePath(slug), title }));
  const index = topics.findIndex(({ slug }) => slug === page.slug);
  const neighbours = { previous: links[index - 1], next: links[index + 1] };
  return (
    <PageWorkbench id={`reference/${page.slug}`} page={page}>
      <PageBar section="Reference" title={page.title} menuLabel="Topics" {...neighbours}>
        {links.map((link) => (
          <Link
            key={link.href}
            href={link.href}
            prefetch={false}
            aria-current={link === links[index] ? "page" : undefined}
            className={MENU_LINK}
          >
            {link.title}
          </Link>
        ))}
      </PageBar>
      <Article kicker="Reference" title={page.title} {...neighbours}>
        <Prose page={page} />
      </Article>
    </PageWorkbench>
  );
}
