import { ChevronDown, Circle, CircleCheck, CircleX } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import { useStore } from "zustand";
import { Spinner } from "@/components/ui/feedback";
import { Ticked } from "@/components/ui/text";
import type { CheckResult } from "@/runtime/checks/results";
import type { CheckRunState } from "../session/check-run";
import type { Session } from "../session/session";
import { FailureDetails } from "./failure-details";
import { type NextLesson, Passed } from "./passed";

const ICON = "mt-0.75 size-4 shrink-0";

type RowProps = { session: Session; title: string; result?: CheckResult; expanded: boolean };

function CheckRow({ session, title, result, expanded }: RowProps): ReactNode {
  const text = (
    <span className="min-w-0 flex-1">
      <Ticked text={title} />
    </span>
  );
  if (!result?.failure) {
    return (
      <li className="flex gap-2 py-1">
        {result ? (
          <CircleCheck role="img" aria-label="Passed:" className={`${ICON} text-good`} />
        ) : (
          <Circle aria-hidden className={`${ICON} text-line-strong/60`} />
        )}
        {text}
      </li>
    );
  }
  return (
    <li>
      <details open={expanded} className="group">
        <summary className="flex gap-2 rounded py-1 text-ink">
          <CircleX role="img" aria-label="Failed:" className={`${ICON} text-bad`} />
          {text}
          <ChevronDown aria-hidden className={`${ICON} text-muted group-open:rotate-180`} />
        </summary>
        <FailureDetails session={session} result={result} failure={result.failure} />
      </details>
    </li>
  );
}

function summary({ phase, results, error }: CheckRunState, total: number): string {
  if (phase === "idle") return `${total} ${total === 1 ? "check" : "checks"} will send requests to your code.`;
  if (phase === "running") return results.length === 0 ? "Starting a fresh server…" : "Sending requests…";
  if (phase === "broken") return `The checks could not run: ${error} Your work is kept; try again.`;
  return `${results.filter(({ failure }) => !failure).length} of ${total} checks passed`;
}

export function CheckResults({ session, next }: { session: Session; next?: NextLesson }): ReactNode {
  const run = useStore(session.checks.store);
  const edited = useStore(session.work.store, ({ files }) => files !== run.files);
  const box = useRef<HTMLDivElement>(null);
  const checks = (session.spec.exercise?.checks.checks ?? []).map((check, index) => ({
    ...check,
    result: run.results[index],
  }));
  const stages = [...new Set(checks.map(({ stage }) => stage))];
  const firstFailed = run.results.find(({ failure }) => failure);

  // The checks may have been started from the editor, with the exercise out of sight.
  useEffect(() => {
    if (run.phase !== "idle") box.current?.scrollIntoView({ block: "nearest" });
  }, [run.phase]);

  return (
    <div ref={box} className="scroll-mt-16 scroll-mb-4">
      <div className="flex min-h-11.75 flex-wrap items-center gap-x-2 px-4 py-3">
        {run.phase === "running" && <Spinner />}
        <p role="status" className={run.phase === "done" ? "mr-auto font-semibold text-ink" : "text-muted"}>
          {summary(run, checks.length)}
        </p>
        {run.phase === "done" && edited && <p className="text-muted text-xs">You have edited the code since.</p>}
      </div>
      {run.phase !== "idle" &&
        stages.map((stage, number) => {
          const own = checks.filter((check) => check.stage === stage);
          return (
            <div key={stage ?? ""} className="-mt-1 px-4 pb-3">
              {stage && (
                <h3 className="flex justify-between gap-3 py-1 font-semibold text-muted text-xs">
                  Stage {number + 1}: {stage}
                  <span className="shrink-0">
                    {own.filter(({ result }) => result && !result.failure).length}/{own.length}
                  </span>
                </h3>
              )}
              <ul className="m-0">
                {own.map(({ title, result }) => (
                  <CheckRow key={title} {...{ session, title, result }} expanded={result === firstFailed} />
                ))}
              </ul>
            </div>
          );
        })}
      {run.phase === "done" && !firstFailed && <Passed next={next} />}
    </div>
  );
}
