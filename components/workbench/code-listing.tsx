import type { ReactNode } from "react";

/** Code that is only read, set exactly where the editor will put it. */
export function CodeListing({ lines }: { lines: ReactNode[] }): ReactNode {
  return (
    <pre className="wrap-anywhere whitespace-pre-wrap py-3 pr-3 font-mono text-ink text-sm/5.25 [counter-reset:line]">
      {lines.map((line, index) => (
        <span
          // biome-ignore lint/suspicious/noArrayIndexKey: a line is known by its number
          key={index}
          className="block pl-[calc(8ch+1rem)] -indent-[calc(8ch+1rem)] before:mr-4 before:inline-block before:w-[4ch] before:indent-0 before:text-right before:text-muted before:content-[counter(line)] before:[counter-increment:line]"
        >
          {line}
        </span>
      ))}
    </pre>
  );
}
