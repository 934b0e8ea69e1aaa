"use client";

import type { ReactNode } from "react";

type Props = { id: string; label: string; className: string; children: ReactNode };

/** A native popover of links, which opens without JavaScript. Its button names `id` as its `popoverTarget`. */
export function MenuPopover({ id, label, className, children }: Props): ReactNode {
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: the clicks are those of its links, which Enter makes too
    <nav
      id={id}
      aria-label={label}
      popover="auto"
      onClick={({ target, currentTarget }) => {
        if (target instanceof Element && target.closest("a")) currentTarget.hidePopover();
      }}
      onToggle={({ target, currentTarget }) => {
        if (target === currentTarget)
          currentTarget.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest" });
      }}
      className={`overscroll-contain rounded-xl border bg-raised p-1.5 text-body shadow-pop ${className}`}
    >
      {children}
    </nav>
  );
}
