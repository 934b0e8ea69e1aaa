"use client";

import Link from "next/link";
import { type ReactNode, useEffect, useState } from "react";
import { type KnownPage, similarPages } from "./similar-pages";

export function Suggestions({ pages }: { pages: KnownPage[] }): ReactNode {
  const [similar, setSimilar] = useState<KnownPage[]>([]);
  // One file answers for every missing page, so only the browser knows which was asked for.
  useEffect(() => setSimilar(similarPages(location.pathname, pages)), [pages]);
  if (similar.length === 0) return null;
  return (
    <nav aria-labelledby="similar" className="mt-10">
      <h2 id="similar" className="font-semibold text-base text-ink">
        Did you mean one of these?
      </h2>
      <ul className="mt-3 grid gap-2">
        {similar.map(({ href, title }) => (
          <li key={href}>
            <Link href={href} prefetch={false} className="block rounded-lg border px-4 py-2.5 hover:border-accent">
              <span className="block font-medium text-ink text-md">{title}</span>
              <span className="font-mono text-muted text-xs">{href}</span>
            </Link>
          </li>
        ))}
      </ul>
    </nav>
  );
}
