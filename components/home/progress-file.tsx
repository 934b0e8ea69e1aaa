"use client";

import { FileDown, FileUp } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { buttonStyle } from "@/components/ui/button-style";
import { Ticked } from "@/components/ui/text";
import type * as Transfer from "./progress-transfer";

type Told = { text: string; failed?: boolean };

const AT_FIRST: Told = { text: "One file holds your progress, your code and your playground, for another browser." };

/** `titles` names each lesson by its slug. */
export function ProgressFile({ titles }: { titles: Record<string, string> }): ReactNode {
  const chooser = useRef<HTMLInputElement>(null);
  const [told, tell] = useState(AT_FIRST);
  const [question, ask] = useState<ReactNode>(null);

  async function attempt(action: (transfer: typeof Transfer) => string | Promise<string>): Promise<void> {
    try {
      const transfer = await import("./progress-transfer").catch(() => {
        throw new Error("This part of the site could not be downloaded. Check your connection.");
      });
      tell({ text: await action(transfer) });
    } catch (error) {
      tell({ text: `${error instanceof Error ? error.message : error} Nothing was changed.`, failed: true });
    }
  }

  return (
    <div className="mb-3 flex min-h-9 flex-wrap items-center gap-x-3 gap-y-2 text-sm">
      <button type="button" className={buttonStyle()} onClick={() => attempt(({ saveProgress }) => saveProgress())}>
        <FileDown aria-hidden /> Export my work
      </button>
      <button type="button" className={buttonStyle()} onClick={() => chooser.current?.click()}>
        <FileUp aria-hidden /> Import work
      </button>
      <input
        ref={chooser}
        hidden
        type="file"
        accept=".json"
        onChange={({ target }) => {
          const file = target.files?.[0];
          // Otherwise choosing the same file again would be no change.
          target.value = "";
          if (file) void attempt(({ loadProgress }) => loadProgress(file, titles, ask));
        }}
      />
      <p role="status" className={`wrap-anywhere min-w-0 flex-1 basis-72 ${told.failed ? "text-bad" : "text-muted"}`}>
        <Ticked text={told.text} />
      </p>
      {question}
    </div>
  );
}
