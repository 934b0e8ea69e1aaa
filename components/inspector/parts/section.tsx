import type { ReactNode } from "react";

export const HEAD_CELL = "whitespace-nowrap px-2 py-1 text-left font-medium text-muted first:pl-3 last:pr-3";
export const CELL = "px-2 py-1.5 align-top first:pl-3 last:pr-3";

/** The line that names a part of a pane, with that part's controls at its end. */
export function SectionBar({ title, children }: { title: ReactNode; children?: ReactNode }): ReactNode {
  return (
    <div className="flex min-h-8 flex-wrap items-center gap-x-1 pr-2 pl-3 font-sans">
      <h2 className="mr-auto flex items-center gap-1.5 font-semibold text-muted text-xs [&_svg]:size-3.5">{title}</h2>
      {children}
    </div>
  );
}

/** A region that can be scrolled from the keyboard. */
export function Scroller(props: { label: string; className?: string; children: ReactNode }): ReactNode {
  return (
    <section
      aria-label={props.label}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must take focus
      tabIndex={0}
      className={`relative overflow-auto -outline-offset-2 ${props.className ?? ""}`}
    >
      {props.children}
    </section>
  );
}
