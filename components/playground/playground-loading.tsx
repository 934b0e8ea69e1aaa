import type { ReactNode } from "react";
import { Spinner } from "@/components/ui/feedback";

/** Which project to show is known only in the browser. */
export function PlaygroundLoading(): ReactNode {
  return (
    <main id="content" className="grid flex-1 place-items-center p-6 text-muted text-sm">
      <h1 className="sr-only">Playground</h1>
      <p className="needs-script flex items-center gap-2">
        <Spinner /> Loading the playground…
      </p>
      <noscript>The playground runs your code in the browser, which takes JavaScript.</noscript>
    </main>
  );
}
