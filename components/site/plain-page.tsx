import type { ReactNode } from "react";
import { Licences } from "./licences";
import { SiteHeader } from "./site-header";

/** A page without a workbench, which scrolls as a whole. */
export function PlainPage({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="flex min-h-dvh flex-col">
      <SiteHeader />
      <main id="content" className="flex-1">
        {children}
      </main>
      <footer className="border-t px-5 py-8 text-center text-muted text-sm">
        Roundtrip is free software under the MIT licence. It is not affiliated with the Django Software Foundation.
        <Licences />
      </footer>
    </div>
  );
}
