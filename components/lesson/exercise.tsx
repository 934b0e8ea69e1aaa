"use client";

import { GitCompareArrows, Lightbulb, ListChecks, PencilLine } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { useLanguage } from "@/components/site/preferences";
import { courseProgress, useProgress } from "@/components/site/use-progress";
import { buttonStyle } from "@/components/ui/button-style";
import { Badge } from "@/components/ui/feedback";
import { useWorkbench } from "@/components/workbench/context";
import type { NextLesson } from "@/components/workbench/exercise/passed";
import { LANGUAGE_NAMES, type Language } from "@/runtime/protocol/project";

type Props = { hints: Record<Language, ReactNode[]>; next?: NextLesson; children: ReactNode };

export function Exercise({ hints: hintsByLanguage, next, children }: Props): ReactNode {
  const { spec, live, withSession } = useWorkbench();
  const language = useLanguage();
  const hints = hintsByLanguage[language];
  const hintsShown = useProgress(({ lessons }) => lessons[spec.id]?.hintsShown ?? 0);
  const passed = useProgress(({ lessons }) => lessons[spec.id]?.passed[language] !== undefined);
  const [solutionShown, setSolutionShown] = useState(false);
  const noMoreHints = hintsShown >= hints.length;

  useEffect(() => courseProgress.visit(spec.id), [spec.id]);

  return (
    <section aria-labelledby="exercise" className="mt-10 rounded-xl border border-accent/35 shadow-xs">
      <div className="flex items-center gap-2 rounded-t-xl bg-accent-soft px-4 py-2.5">
        <PencilLine aria-hidden className="size-4 text-accent" />
        <h2 id="exercise" className="mr-auto scroll-mt-8 font-semibold text-ink">
          Exercise
        </h2>
        {passed && <Badge tone="good">Done in {LANGUAGE_NAMES[language]}</Badge>}
      </div>
      <div className="flow-root px-4">
        {children}
        <div aria-live="polite">
          {hints.slice(0, hintsShown).map((hint, index) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: a hint is known by its position
            <div key={index} className="mb-3 flow-root rounded-lg bg-sunken px-3.5 pt-3 text-md">
              <p className="-mb-3 flex items-center gap-1.5 font-semibold text-muted text-xs">
                <Lightbulb aria-hidden className="size-3.5" /> Hint {index + 1} of {hints.length}
              </p>
              {hint}
            </div>
          ))}
        </div>
        <div className="needs-script mb-4 flex flex-wrap gap-2">
          <button
            type="button"
            aria-keyshortcuts="Control+Shift+Enter Meta+Shift+Enter"
            onClick={() => withSession((session) => session.check())}
            className={buttonStyle({ variant: "primary" })}
          >
            <ListChecks aria-hidden /> Check
          </button>
          {hints.length > 0 && (
            <button
              type="button"
              // Not `disabled`, which would drop the keyboard's focus.
              aria-disabled={noMoreHints}
              onClick={() => noMoreHints || courseProgress.record(spec.id, { hintsShown: hintsShown + 1 })}
              className={buttonStyle({ className: "aria-disabled:cursor-default aria-disabled:opacity-45" })}
            >
              <Lightbulb aria-hidden /> Hint
            </button>
          )}
          <button
            type="button"
            aria-expanded={solutionShown}
            onClick={() => setSolutionShown(!solutionShown)}
            className={buttonStyle({ variant: "ghost", className: "ml-auto aria-expanded:bg-sunken" })}
          >
            <GitCompareArrows aria-hidden /> {solutionShown ? "Hide solution" : "Show solution"}
          </button>
        </div>
      </div>
      {live && solutionShown && <live.parts.SolutionDiff session={live.session} />}
      <section aria-label="Checks" className="needs-script min-h-12 rounded-b-xl border-t bg-panel text-md">
        {live && <live.parts.CheckResults session={live.session} next={next} />}
      </section>
    </section>
  );
}
