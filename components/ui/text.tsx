import type { ReactNode } from "react";

export function Code({ children }: { children: ReactNode }): ReactNode {
  const block = typeof children === "string" && children.includes("\n") ? "block w-fit whitespace-pre-wrap" : "";
  return <code className={`rounded bg-ink/7 px-1 py-px font-mono text-[0.9em] text-ink ${block}`}>{children}</code>;
}

export function Kbd({ children }: { children: ReactNode }): ReactNode {
  return <kbd className="rounded border bg-raised px-1 font-sans text-muted text-xs">{children}</kbd>;
}

/** A message in which backticks mark code. Nothing else in it is markup. */
export function Ticked({ text }: { text: string }): ReactNode {
  // biome-ignore lint/suspicious/noArrayIndexKey: the parts have no identity but their position
  return text.split(/`([^`]+)`/).map((part, index) => (index % 2 ? <Code key={index}>{part}</Code> : part));
}
