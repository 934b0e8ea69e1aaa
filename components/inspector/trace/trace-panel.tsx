import { Route } from "lucide-react";
import { type ReactNode, useState } from "react";
import { EmptyState, Notice } from "@/components/ui/feedback";
import { LIMITS } from "@/runtime/protocol/limits";
import type { SeenRequest } from "@/runtime/protocol/trace";
import { useInspectorState } from "../context";
import { Choice } from "../parts/choice";
import { Pairs } from "../parts/pairs";
import { selectedEntry } from "../store/state";
import { TracePicture } from "./trace-picture";

const VIEWS = [
  ["way", "There and back"],
  ["seen", "What the view saw"],
] as const;

export function TracePanel(): ReactNode {
  const entry = useInspectorState(selectedEntry);
  const [view, setView] = useState<"way" | "seen">("way");
  const [last, setLast] = useState(entry?.exchange);
  if (entry?.exchange && entry.exchange !== last) setLast(entry.exchange);
  // The last picture stays, dimmed, while the next request is on its way, and so keeps its place.
  const exchange = entry && (entry.exchange ?? last);
  const trace = exchange?.reply.trace;
  if (!exchange) {
    return (
      <EmptyState icon={Route} title={entry ? "Waiting for the response" : "No request to trace"}>
        Each request is drawn here on its way through the middleware to your view, and back.
      </EmptyState>
    );
  }
  if (!trace) {
    return (
      <EmptyState icon={Route} title="Nothing was traced">
        {exchange.reply.problem
          ? "The project did not get through this request. Mend the problem that is shown with it, and send it again."
          : "Another site answered this request, so none of your code ran."}
      </EmptyState>
    );
  }
  return (
    <div
      aria-busy={!entry?.exchange}
      className="mx-auto max-w-3xl px-2 pb-3 transition-opacity aria-busy:opacity-40 aria-busy:delay-200"
    >
      <div className="sticky top-0 z-10 -mx-2 flex h-8 items-center bg-page px-2">
        <Choice label="Part of the trace" value={view} options={VIEWS} onChange={setView} />
      </div>
      {view === "way" ? <TracePicture exchange={exchange} steps={trace.steps} /> : <Seen seen={trace.seen} />}
      {trace.truncated && (
        <Notice tone="warn" className="mt-2 rounded-md">
          Only the first {LIMITS.traceSteps.toLocaleString("en")} steps were recorded.
        </Notice>
      )}
    </div>
  );
}

function Seen({ seen }: { seen: SeenRequest | null }): ReactNode {
  if (!seen) return <p className="px-2 py-3 text-muted">This request was answered before it reached a view.</p>;
  return (["GET", "POST", "FILES", "COOKIES", "META"] as const).map((name) => (
    <section key={name} aria-label={`request.${name}`} className="mx-1 border-b px-1 py-2 last:border-0">
      <h2 className="font-mono font-semibold text-ink text-xs">
        request.{name} {seen[name].length === 0 && <span className="font-normal font-sans text-muted">is empty</span>}
      </h2>
      {seen[name].length > 0 && (
        <div className="pt-1">
          <Pairs pairs={seen[name]} />
        </div>
      )}
    </section>
  ));
}
