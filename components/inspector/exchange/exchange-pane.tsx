import { ArrowLeftRight, History, PanelRightOpen } from "lucide-react";
import { memo, type ReactNode, useMemo, useState } from "react";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/feedback";
import { useInspectorState } from "../context";
import { RequestSummary } from "../parts/request-summary";
import { Scroller } from "../parts/section";
import { selectedEntry } from "../store/state";
import { ExchangeMenu } from "./exchange-menu";
import { HistoryList } from "./history-list";
import { RoutineHeaders } from "./http-head";
import { Provenance } from "./provenance";
import { RequestView } from "./request-view";
import { ResponseView } from "./response-view";

function HistoryCount(): ReactNode {
  const count = useInspectorState((state) => state.entries.length);
  return count > 0 && <span className="font-normal tabular-nums">{count}</span>;
}

type HistoryProps = { listing: boolean; onChange(listing: boolean): void };

const HistoryButton = memo(function HistoryButton({ listing, onChange }: HistoryProps): ReactNode {
  return (
    <Button
      size="sm"
      variant="ghost"
      aria-label="History"
      aria-expanded={listing}
      onPress={() => onChange(!listing)}
      className={listing ? "bg-sunken text-ink!" : ""}
    >
      <History aria-hidden />
      <span className="@max-xs:hidden">History</span>
      <HistoryCount />
    </Button>
  );
});

/** `onInspect` is given while no panel is open. */
export function ExchangePane({ onInspect }: { onInspect: (() => void) | null }): ReactNode {
  const entry = useInspectorState(selectedEntry);
  const [listing, setListing] = useState(false);
  const [folded, setFolded] = useState(true);
  const routineHeaders = useMemo(() => ({ folded, unfold: () => setFolded(false) }), [folded]);
  return (
    <div className="flex h-full min-h-0 flex-col">
      <div className="@container flex h-[calc(2.25rem+1px)] shrink-0 items-center gap-0.5 border-b bg-panel pr-1 pl-3">
        <div className="mr-auto flex min-w-0 items-center gap-2">
          {entry ? <RequestSummary entry={entry} /> : <span className="text-muted text-xs">No request yet</span>}
        </div>
        {entry && <ExchangeMenu />}
        <HistoryButton listing={listing} onChange={setListing} />
        {onInspect && (
          <Button size="sm" variant="ghost" onPress={onInspect}>
            <PanelRightOpen aria-hidden />
            Inspect
          </Button>
        )}
      </div>
      {listing && <HistoryList />}
      {entry && <Provenance entry={entry} />}
      <RoutineHeaders value={routineHeaders}>
        <div className="min-h-0 flex-1 [container-type:size]">
          <div className="flex h-full flex-col @xl:flex-row">
            {entry && (
              <Scroller
                label="Request"
                className="max-h-[45%] shrink-0 border-b @xl:max-h-none @xl:w-2/5 @xl:border-r @xl:border-b-0"
              >
                <RequestView entry={entry} />
              </Scroller>
            )}
            <Scroller label="Response" className="min-h-0 min-w-0 flex-1">
              {entry ? (
                <ResponseView entry={entry} />
              ) : (
                <EmptyState icon={ArrowLeftRight} title="Nothing has been sent">
                  Press Send. The request and the response appear here, just as they travel.
                </EmptyState>
              )}
            </Scroller>
          </div>
        </div>
      </RoutineHeaders>
    </div>
  );
}
