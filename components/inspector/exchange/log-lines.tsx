// biome-ignore-all lint/suspicious/noArrayIndexKey: these lines may repeat, and have no identity but their position
import type { ReactNode } from "react";
import type { LogEntry } from "@/runtime/protocol/reply";
import { Capped } from "../parts/capped";
import { SourceLink } from "../parts/source-link";

const COLOURS = { print: "text-muted", info: "text-muted", warning: "text-warn", error: "text-bad" };

type Props = { logs: LogEntry[]; step?: number; origin?: "page" };

export function LogLines({ logs, step = 50, origin }: Props): ReactNode {
  if (logs.length === 0) return null;
  // The note that output was dropped comes last, and must not lie a thousand lines down.
  const last = logs.at(-1);
  const note = last?.level === "warning" && !last.logger && !last.source ? last.text : null;
  return (
    <Capped items={logs} step={step} noun="lines">
      {(shown) => (
        <>
          <ul aria-label={origin ? "Output of the page" : "Output of the server"} className="font-mono text-xs">
            {shown.map(({ level, text, logger, source }, index) => (
              <li key={index} className="flex items-baseline gap-2 px-3">
                <span title={logger} className={`shrink-0 font-sans ${COLOURS[level]}`}>
                  {origin} {level === "print" ? (origin ? "" : "output") : level}
                </span>{" "}
                <span className="wrap-anywhere min-w-0 flex-1 whitespace-pre-wrap py-1 text-ink">{text}</span>{" "}
                <SourceLink source={source} className="max-w-[40%] shrink-0" />
              </li>
            ))}
          </ul>
          {note && shown.length < logs.length && <p className="px-3 py-1 font-sans text-warn text-xs">{note}</p>}
        </>
      )}
    </Capped>
  );
}
