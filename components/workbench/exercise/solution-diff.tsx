import { type ReactNode, useDeferredValue, useMemo } from "react";
import { useStore } from "zustand";
import { filesFor, overlay } from "@/runtime/protocol/project";
import type { Session } from "../session/session";
import { compareFiles, type DiffLine } from "./compare-files";

// The signs are drawn by CSS, so that copying lines does not copy them.
const LINE = "block min-h-5 whitespace-pre pr-3 no-underline before:inline-block before:w-6 before:text-center";

function Line({ side, text }: DiffLine): ReactNode {
  if (side === "both") return <span className={`${LINE} text-muted`}>{text}</span>;
  return side === "yours" ? (
    <del className={`${LINE} select-none bg-bad-soft before:text-bad before:content-['−']`}>{text}</del>
  ) : (
    <ins className={`${LINE} bg-good-soft before:text-good before:content-['+']`}>{text}</ins>
  );
}

function bringIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: "nearest" });
}

/** Stands beside the editor and follows it, so the differences shrink as the learner types. */
export function SolutionDiff({ session }: { session: Session }): ReactNode {
  const files = useDeferredValue(useStore(session.work.store, (work) => work.files));
  const diffs = useMemo(() => {
    const solved = overlay(session.spec.starter, session.spec.exercise?.solution ?? []);
    return compareFiles(files, filesFor(solved.files, session.language));
  }, [files, session]);

  return (
    <section
      ref={bringIntoView}
      aria-label="Solution"
      className="scroll-mt-16 grid grid-cols-1 gap-3 border-t p-4 text-sm"
    >
      <p className="text-muted">
        {diffs.length === 0
          ? "Your code is the same as our solution."
          : "One way to solve it. Lines with − are yours and lines with + are ours. Your code stays as it is."}
      </p>
      {diffs.map(({ path, hunks }) => (
        <figure key={path} className="overflow-hidden rounded-lg border">
          <figcaption className="bg-panel px-3 py-1.5 font-mono text-ink text-xs">{path}</figcaption>
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable from the keyboard */}
          <div tabIndex={0} className="overflow-x-auto -outline-offset-2">
            {hunks.map(({ line, lines }) => (
              <pre key={line} className="w-max min-w-full border-t py-1.5 font-mono text-ink text-xs/5">
                {lines.map((diffLine, index) => (
                  // biome-ignore lint/suspicious/noArrayIndexKey: a line is known by its position
                  <Line key={index} {...diffLine} />
                ))}
              </pre>
            ))}
          </div>
        </figure>
      ))}
    </section>
  );
}
