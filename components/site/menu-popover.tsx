"use client";

import { type ReactNode, useState } from "react";
import { flushSync } from "react-dom";

type Props = { id: string; label: string; className: string; children: ReactNode };

/** Hydration leaves the built HTML of such an element alone. */
const AS_BUILT = { __html: "" };

/**
 * A native popover of links, which opens without JavaScript. Its button names `id` as its `popoverTarget`. React takes
 * the links over only when it is first opened, so that they do not slow the start of every page.
 */
export function MenuPopover({ id, label, className, children }: Props): ReactNode {
  const [isDrawn, setDrawn] = useState(typeof window === "undefined");
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: the clicks are those of its links, which Enter makes too
    <nav
      id={id}
      aria-label={label}
      popover="auto"
      onClick={({ target, currentTarget }) => {
        if (target instanceof Element && target.closest("a")) currentTarget.hidePopover();
      }}
      onBeforeToggle={({ newState }) => newState === "open" && flushSync(() => setDrawn(true))}
      onToggle={({ target, currentTarget }) => {
        if (target === currentTarget)
          currentTarget.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest" });
      }}
      className={`overscroll-contain rounded-xl border bg-raised p-1.5 text-body shadow-pop ${className}`}
    >
      {isDrawn ? (
        <div key="drawn">{children}</div>
      ) : (
        // biome-ignore lint/security/noDangerouslySetInnerHtml: it is empty
        <div key="as-built" suppressHydrationWarning dangerouslySetInnerHTML={AS_BUILT} />
      )}
    </nav>
  );
}
