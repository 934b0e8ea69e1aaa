import { Terminal } from "lucide-react";
import type { ReactNode } from "react";
import { EmptyState } from "@/components/ui/feedback";
import { useInspector, useInspectorState } from "./context";
import { LogLines } from "./exchange/log-lines";
import { ProblemView } from "./exchange/problem-view";
import { Capped } from "./parts/capped";
import { RequestSummary } from "./parts/request-summary";
import { logsOf } from "./store/history";

export function ConsolePanel(): ReactNode {
  const store = useInspector();
  const entries = useInspectorState((state) => state.entries);
  const talkative = entries.filter(
    (entry) => logsOf(entry).length + entry.pageLogs.length > 0 || entry.exchange?.reply.problem,
  );
  if (talkative.length === 0) {
    return (
      <EmptyState icon={Terminal} title="Nothing has been logged">
        What your code prints appears here under its request, with the server’s warnings and the output of page scripts.
      </EmptyState>
    );
  }
  return (
    <Capped items={talkative.toReversed()} step={20} noun="earlier requests">
      {(shown) =>
        shown.map((entry) => (
          <div key={entry.sent.id} className="border-b pb-1">
            <button
              type="button"
              onClick={() => store.select(entry.sent.id)}
              className="flex h-8 w-full items-center gap-2 px-3 text-left -outline-offset-2 hover:bg-sunken"
            >
              <RequestSummary entry={entry} />
            </button>
            <LogLines logs={logsOf(entry)} />
            <LogLines logs={entry.pageLogs} origin="page" />
            {entry.exchange?.reply.problem && <ProblemView problem={entry.exchange.reply.problem} />}
          </div>
        ))
      }
    </Capped>
  );
}
