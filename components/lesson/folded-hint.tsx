import { ChevronDown, Lightbulb } from "lucide-react";
import type { ReactNode } from "react";

/** A hint that stands beside its part of a long task, so that it can be opened without all those before it. */
export function FoldedHint({ title, children }: { title: ReactNode; children: ReactNode }): ReactNode {
  return (
    <details className="group mb-2 flow-root rounded-lg bg-sunken px-3.5 text-md">
      <summary className="flex items-center gap-1.5 rounded py-2 font-semibold text-muted text-xs">
        <Lightbulb aria-hidden className="size-3.5 shrink-0" />
        <span className="mr-auto">Hint: {title}</span>
        <ChevronDown aria-hidden className="size-4 shrink-0 group-open:rotate-180" />
      </summary>
      <div className="-mt-3">{children}</div>
    </details>
  );
}
