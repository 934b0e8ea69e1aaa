"use client";

import { CircleCheck, CircleHelp, CircleX } from "lucide-react";
import { type ReactNode, useId, useState } from "react";
import { buttonStyle } from "@/components/ui/button-style";
import { Spinner } from "@/components/ui/feedback";
import { Ticked } from "@/components/ui/text";
import { useWorkbench } from "@/components/workbench/context";
import type { Verdict } from "@/components/workbench/session/prediction";
import type { Demo } from "@/runtime/checks/schema";

type Attempt = { picked: number; verdict: Verdict | "waiting" };

const LOOKS = {
  open: "bg-raised hover:border-accent",
  picked: "border-accent bg-accent-soft",
  right: "border-good bg-good-soft",
  wrong: "border-bad bg-bad-soft",
};

function lookOf(index: number, attempt: Attempt | null): keyof typeof LOOKS {
  if (!attempt) return "open";
  if (attempt.verdict === "waiting") return index === attempt.picked ? "picked" : "open";
  if (attempt.verdict.answer === index) return "right";
  return index === attempt.picked && attempt.verdict.answer !== null ? "wrong" : "open";
}

function Marker({ look, index }: { look: keyof typeof LOOKS; index: number }): ReactNode {
  if (look === "picked") return <Spinner />;
  if (look === "right") return <CircleCheck role="img" aria-label="What happened:" className="size-5 text-good" />;
  if (look === "wrong") return <CircleX role="img" aria-label="Your prediction:" className="size-5 text-bad" />;
  return (
    <span aria-hidden className="grid size-5 place-items-center rounded-full bg-sunken font-medium text-muted text-xs">
      {String.fromCharCode(65 + index)}
    </span>
  );
}

function describe(picked: number, { answer, judgedOn }: Verdict): string {
  if (answer === null) return "The request could not be run, so there is no answer yet. Pick again to retry.";
  const outcome = answer === picked ? "You predicted it." : "Not quite.";
  if (judgedOn === "live") return outcome;
  return `${outcome} Your edits or earlier requests gave a result that is not listed, so this is the answer for the lesson's starter.`;
}

export function Predict({ name, demo, children }: { name: string; demo: Demo; children: ReactNode }): ReactNode {
  const { withSession, showView } = useWorkbench();
  const [attempt, setAttempt] = useState<Attempt | null>(null);
  const questionId = useId();
  const verdict = attempt?.verdict === "waiting" ? undefined : attempt?.verdict;

  const pick = (picked: number): void => {
    if (attempt?.verdict === "waiting") return;
    setAttempt({ picked, verdict: "waiting" });
    withSession(async (session) => {
      const judged = await session.predict(name);
      setAttempt(judged && { picked, verdict: judged });
    });
  };

  return (
    <fieldset aria-labelledby={questionId} className="my-6 min-w-0 rounded-xl border bg-panel p-4">
      <p className="flex items-center gap-1.5 font-semibold text-accent text-xs uppercase tracking-wider">
        <CircleHelp aria-hidden className="size-4" /> Predict
      </p>
      <p id={questionId} className="mt-1.5 mb-3 font-medium text-ink">
        <Ticked text={demo.question ?? ""} />
      </p>
      <div className="grid grid-cols-1 gap-1.5">
        {demo.choices?.map(({ label }, index) => (
          <button
            key={label}
            type="button"
            onClick={() => pick(index)}
            className={`flex items-center gap-2.5 rounded-lg border px-3 py-2 text-left text-ink text-md transition-colors ${LOOKS[lookOf(index, attempt)]}`}
          >
            <span className="grid size-5 shrink-0 place-items-center">
              <Marker look={lookOf(index, attempt)} index={index} />
            </span>
            <span className="wrap-anywhere min-w-0">
              <Ticked text={label} />
            </span>
          </button>
        ))}
      </div>
      <div aria-live="polite">
        {attempt && verdict && <p className="mt-4 font-medium text-ink">{describe(attempt.picked, verdict)}</p>}
        {verdict && verdict.answer !== null && <div className="-mt-3 -mb-4 flow-root">{children}</div>}
      </div>
      {verdict && (
        <button
          type="button"
          onClick={() => showView("result")}
          className={buttonStyle({ className: "split:hidden mt-3" })}
        >
          See what came back
        </button>
      )}
      <noscript>{children}</noscript>
    </fieldset>
  );
}
