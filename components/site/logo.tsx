import type { ReactNode } from "react";

export function Logo(): ReactNode {
  return (
    <svg aria-hidden="true" viewBox="0 0 32 32" className="size-7 shrink-0">
      <rect width="32" height="32" rx="8" className="fill-accent" />
      <path
        d="M9 10h10a5.5 5.5 0 0 1 0 11H9.5m3.5-4-4 4 4 4"
        strokeWidth="2.6"
        strokeLinecap="round"
        strokeLinejoin="round"
        className="fill-none stroke-on-accent"
      />
    </svg>
  );
}
