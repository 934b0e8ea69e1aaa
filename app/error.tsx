"use client";

import type { ReactNode } from "react";
import { buttonStyle } from "@/components/ui/button-style";

export default function PageError({ error, reset }: { error: Error; reset(): void }): ReactNode {
  return (
    <main id="content" className="mx-auto max-w-xl px-5 py-20">
      <h1 className="font-bold text-2xl text-ink tracking-tight">This page has stopped working</h1>
      <p className="mt-4 text-base">The fault is in the site, not in your code. Your saved work is not affected.</p>
      <pre className="wrap-anywhere my-6 whitespace-pre-wrap rounded-lg border bg-panel p-4 font-mono text-sm">
        {error.message}
      </pre>
      <div className="flex gap-3">
        <button type="button" onClick={reset} className={buttonStyle({ variant: "primary" })}>
          Try again
        </button>
        <button type="button" onClick={() => location.reload()} className={buttonStyle()}>
          Reload the page
        </button>
      </div>
    </main>
  );
}
