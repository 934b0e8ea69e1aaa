import { CornerDownRight } from "lucide-react";
import { type ReactNode, useLayoutEffect, useRef } from "react";
import { ListBox, ListBoxItem } from "react-aria-components";
import { DEFAULT_VISITOR } from "@/runtime/visitor/browser";
import { useInspector, useInspectorState } from "../context";
import { duration } from "../parts/format";
import { RequestSummary } from "../parts/request-summary";
import type { Entry } from "../store/state";

function factsOf({ sent, exchange, check }: Entry): string {
  const facts = [
    check !== null && "check",
    sent.visitor !== DEFAULT_VISITOR && sent.visitor,
    sent.asked.mode !== "navigate" && sent.asked.mode,
    exchange && duration(exchange.reply.ms),
  ];
  return facts.filter(Boolean).join(" · ");
}

function isBelowView(row: HTMLElement | null, list: HTMLElement): boolean {
  return row !== null && row.offsetTop > list.scrollTop + list.clientHeight;
}

export function HistoryList(): ReactNode {
  const store = useInspector();
  const entries = useInspectorState((state) => state.entries);
  const selectedId = useInspectorState((state) => state.selectedId);
  const list = useRef<HTMLDivElement>(null);
  const newestRow = useRef<HTMLElement | null>(null);

  // biome-ignore lint/correctness/useExhaustiveDependencies: it must run when an entry is added
  useLayoutEffect(() => {
    // React Aria draws the items one commit later.
    const frame = requestAnimationFrame(() => {
      if (!list.current) return;
      // Any number of rows can have come since, so the distance to the end does not tell whether the learner left it.
      if (!isBelowView(newestRow.current, list.current)) list.current.scrollTo(0, list.current.scrollHeight);
      newestRow.current = list.current.querySelector("[role=option]:last-of-type");
    });
    return () => cancelAnimationFrame(frame);
  }, [entries.at(-1)?.sent.id]);

  if (entries.length === 0) return <p className="border-b px-3 py-2 text-muted">Each request will be listed here.</p>;
  return (
    <ListBox
      ref={list}
      aria-label="History"
      items={entries}
      selectionMode="single"
      selectionBehavior="replace"
      disallowEmptySelection
      selectedKeys={selectedId === null ? [] : [selectedId]}
      onSelectionChange={([id]) => store.select(Number(id))}
      className="relative max-h-[40%] shrink-0 overflow-auto border-b py-0.5"
    >
      {(entry) => (
        <ListBoxItem
          id={entry.sent.id}
          textValue={`${entry.sent.request.method} ${entry.sent.request.url}`}
          className="flex h-7 cursor-pointer items-center gap-2 border-transparent border-l-2 pr-3 pl-2.5 -outline-offset-2 hover:bg-panel data-selected:border-accent data-selected:bg-sunken"
        >
          {entry.sent.redirectedFrom !== null && (
            <CornerDownRight role="img" aria-label="redirected to" className="size-3.5 shrink-0 text-muted" />
          )}
          <RequestSummary entry={entry} />{" "}
          <span className="ml-auto shrink-0 text-muted text-xs tabular-nums">{factsOf(entry)}</span>
        </ListBoxItem>
      )}
    </ListBox>
  );
}
