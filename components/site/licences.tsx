"use client";

import { type ReactNode, useEffect, useState } from "react";

const NOTICES = [
  { name: "Python and Django", asset: "django/licences.txt" },
  { name: "Monaco", asset: "monaco/licences.txt" },
];

/** Links to the licences of the software that the site serves. Only the manifest knows their addresses. */
export function Licences(): ReactNode {
  const [links, setLinks] = useState<{ name: string; href: string }[]>([]);
  useEffect(() => {
    import("@/runtime/sandbox/browser-assets")
      .then(({ loadAssets }) => loadAssets())
      .then((assets) => {
        const built = NOTICES.filter(({ asset }) => assets.has(asset));
        setLinks(built.map(({ name, asset }) => ({ name, href: assets.locate(asset) })));
      })
      // Without a connection the links would lead nowhere.
      .catch(() => {});
  }, []);
  return (
    <p className="mt-1 flex min-h-6 flex-wrap justify-center gap-x-4">
      {links.map(({ name, href }) => (
        <a key={name} href={href} className="py-0.5 underline underline-offset-3 hover:text-ink">
          Licences of {name}
        </a>
      ))}
    </p>
  );
}
