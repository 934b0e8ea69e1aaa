import type { ReactNode } from "react";
import { Badge, Spinner, type Tone } from "@/components/ui/feedback";
import { shortUrl } from "../store/draft";
import type { Entry } from "../store/state";

export const TONE_TEXT: Record<Tone, string> = {
  neutral: "text-muted",
  accent: "text-accent",
  good: "text-good",
  warn: "text-warn",
  bad: "text-bad",
};

export function statusTone(status: number): Tone {
  if (status >= 400) return status >= 500 ? "bad" : "warn";
  return status >= 300 ? "accent" : "good";
}

export function StatusBadge({ status }: { status: number }): ReactNode {
  return (
    <Badge tone={statusTone(status)} className="font-mono">
      {status}
    </Badge>
  );
}

/** Status, method and URL, for a flex row. */
export function RequestSummary({ entry: { sent, exchange } }: { entry: Entry }): ReactNode {
  const status = exchange?.reply.response?.status;
  return (
    <>
      {status !== undefined && <StatusBadge status={status} />}
      {exchange && status === undefined && <Badge tone="bad">failed</Badge>}
      {!exchange && (
        <span className="flex w-[2.1rem] shrink-0 justify-center text-muted">
          <Spinner />
          <span className="sr-only">waiting</span>
        </span>
      )}{" "}
      <span className="min-w-0 truncate font-mono text-ink text-xs">
        <span className="font-semibold">{sent.request.method}</span> {shortUrl(sent.request.url)}
      </span>
    </>
  );
}
