"use client";

import { Play } from "lucide-react";
import type { ReactNode } from "react";
import { useWorkbench } from "@/components/workbench/context";
import type { Demo } from "@/runtime/checks/schema";

type Props = { demo: Demo; block: boolean; children: ReactNode };

export function SendButton({ demo, block, children }: Props): ReactNode {
  const { withSession, showView } = useWorkbench();
  return (
    <button
      type="button"
      title="Sends this from the workbench"
      onClick={() => {
        showView("result");
        withSession((session) => session.inspector.playDemo(demo));
      }}
      className={`wrap-anywhere [td_&]:wrap-break-word inline-flex max-w-full items-baseline gap-1.5 rounded-md border border-accent/30 bg-accent-soft text-left font-medium text-accent transition-colors hover:border-accent [&_code]:bg-transparent [&_code]:p-0 [&_code]:text-[1em] [&_code]:text-inherit ${block ? "px-3 py-1.5 text-md" : "px-1.5 text-[0.85em]/5.5"}`}
    >
      <Play aria-hidden className="size-2.5 shrink-0 fill-current" />
      <span className="min-w-0">{children}</span>
    </button>
  );
}
