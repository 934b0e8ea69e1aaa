// biome-ignore-all lint/suspicious/noArrayIndexKey: these lines may repeat, and have no identity but their position
import { ChevronDown, ChevronUp, Undo2 } from "lucide-react";
import { type ReactNode, useLayoutEffect, useMemo, useRef } from "react";
import { Badge } from "@/components/ui/feedback";
import { Ticked } from "@/components/ui/text";
import type { Change, LayerStep, TraceStep } from "@/runtime/protocol/trace";
import { requestTarget } from "@/runtime/visitor/http-text";
import type { Exchange } from "@/runtime/visitor/types";
import { Capped } from "../parts/capped";
import { StatusBadge, statusTone, TONE_TEXT } from "../parts/request-summary";
import { SourceLink } from "../parts/source-link";
import { isLayer, traceRows, type WorkStep } from "./trace-rows";
import { Work, WorkList } from "./work-step";

const HEADING_AND_ROW_PX = 104;

const KINDS: Record<LayerStep["kind"], string> = {
  middleware: "middleware",
  decorator: "decorator",
  view: "view",
  method: "method",
  "error-view": "error page",
};

/** A U: the request goes down its left side, through every layer, and the response comes up its right side. */
export function TracePicture({
  exchange: { request, reply },
  steps,
}: {
  exchange: Exchange;
  steps: TraceStep[];
}): ReactNode {
  const rows = useMemo(() => traceRows(steps), [steps]);
  const { response } = reply;
  const list = useRef<HTMLOListElement>(null);
  const shownBefore = useRef(false);

  // Django's own middleware fills a low panel. After the first trace, where the learner has scrolled to is kept.
  useLayoutEffect(() => {
    const turned = rows.findIndex((row) => "layer" in row && row.layer.turnedBack);
    const own = rows.findIndex((row) => ("layer" in row ? row.layer.source : row.work.kind === "resolve"));
    const row = list.current?.children[turned >= 0 ? turned : own];
    if (row && (turned >= 0 || !shownBefore.current)) bringIntoView(row);
    shownBefore.current = true;
  }, [rows]);

  return (
    <div className="isolate">
      <div className="sticky top-8 z-30 -mx-2 flex justify-between gap-3 bg-page px-3 py-1 font-mono font-semibold text-xs">
        <span className="truncate text-accent">
          {request.method} {requestTarget(request.url)}
        </span>{" "}
        <span className={`shrink-0 ${TONE_TEXT[response ? statusTone(response.status) : "bad"]}`}>
          {response ? `${response.status} ${response.reason}` : "no response"}
        </span>
      </div>
      <div className="relative pt-1.5 pb-3.5">
        <div
          aria-hidden
          className="pointer-events-none absolute inset-y-0 right-1/2 left-3 z-10 rounded-bl-2xl border-accent border-b-2 border-l-2"
        />
        <div
          aria-hidden
          className="pointer-events-none absolute inset-y-0 right-3 left-1/2 z-10 rounded-br-2xl border-line-strong border-r-2 border-b-2"
        />
        <Capped items={rows} step={100} noun="steps">
          {(shown) => (
            <ol ref={list} aria-label="Steps" className="relative grid grid-cols-1 gap-1">
              {shown.map((row, index) =>
                "layer" in row ? (
                  <Layer key={index} {...row} />
                ) : (
                  <li key={index} className="mr-7 ml-7 py-0.5">
                    <Work step={row.work} />
                  </li>
                ),
              )}
            </ol>
          )}
        </Capped>
      </div>
    </div>
  );
}

/** Moves only the panel, where `scrollIntoView` would move the page around it too. */
function bringIntoView(row: Element): void {
  const panel = row.closest("[role=tabpanel]");
  if (!panel) return;
  const below = row.getBoundingClientRect().top - panel.getBoundingClientRect().top;
  if (below < HEADING_AND_ROW_PX || below > panel.clientHeight * 0.7) panel.scrollBy(0, below - HEADING_AND_ROW_PX);
}

function Layer({ layer, after }: { layer: LayerStep; after: WorkStep[] }): ReactNode {
  const { kind, name, source, status, turnedBack, requestChanges, responseChanges } = layer;
  const shortName = kind === "middleware" ? name.slice(name.lastIndexOf(".") + 1) : name;
  const look = turnedBack ? "border-warn/50 bg-warn-soft" : source ? "border-accent/40 bg-accent-soft" : "bg-panel";
  return (
    <li className={`relative rounded-lg border px-7 ${look}`}>
      <Stop className="left-1 bg-accent text-on-accent">
        <ChevronDown />
      </Stop>
      {status !== null && (
        <Stop className="right-1 bg-line-strong text-page">
          <ChevronUp />
        </Stop>
      )}
      <div className="flex min-h-7 items-center gap-2">
        <SourceLink source={source} className="wrap-anywhere mr-auto min-w-0 py-0.5">
          <span title={name} className="font-medium font-mono text-ink text-xs">
            {shortName}
          </span>
          {!/middleware$/i.test(shortName) && <span className="text-muted text-xs"> {KINDS[kind]}</span>}
        </SourceLink>{" "}
        {status !== null && status !== layer.steps.findLast(isLayer)?.status && <StatusBadge status={status} />}
      </div>
      {turnedBack && (
        <p className="wrap-anywhere pb-1.5 text-ink text-xs leading-5">
          <Badge tone="warn" className="mr-1 px-0! align-top">
            <Undo2 aria-hidden /> Turned back:
          </Badge>{" "}
          <Ticked text={turnedBack} />
          {layer.steps.some(isLayer) &&
            !layer.steps.some((step) => step.kind === "error-view") &&
            " It first let the request pass, and answered in the view's place once the URL had matched."}
        </p>
      )}
      <Changes changes={requestChanges} side="in" />
      {after.length > 0 && (
        <div className="pb-1">
          <p className="text-muted text-xs">On the way back</p>
          <WorkList steps={after} />
        </div>
      )}
      <Changes changes={responseChanges} side="out" />
    </li>
  );
}

function Stop({ className, children }: { className: string; children: ReactNode }): ReactNode {
  return (
    <span
      aria-hidden
      className={`absolute top-1.5 z-20 flex size-4 items-center justify-center rounded-full [&_svg]:size-3 [&_svg]:stroke-3 ${className}`}
    >
      {children}
    </span>
  );
}

function describeChange({ what, name, before, after }: Change): [verb: string, text: string] {
  if (what === "status" || what === "body") return ["changes", `${what} ${before} → ${after}`];
  if (after === null) return ["removes", what === "cookie" ? `cookie ${name}` : name];
  if (what === "attribute") return ["sets", `${name} = ${after}`];
  if (what === "cookie") return ["sets cookie", after.startsWith(`${name}=`) ? after : `${name}=${after}`];
  return before === null ? ["adds", `${name}: ${after}`] : ["changes", `${name}: ${before} → ${after}`];
}

/** Changes to the request stand by the way down, and changes to the response by the way up. */
function Changes({ changes, side }: { changes: Change[]; side: "in" | "out" }): ReactNode {
  if (changes.length === 0) return null;
  return (
    <ul
      aria-label={side === "in" ? "Changes to the request" : "Changes to the response"}
      className={`wrap-anywhere pb-1.5 text-xs ${side === "out" ? "text-right" : ""}`}
    >
      {changes.map(describeChange).map(([verb, text], index) => (
        <li key={index}>
          <span className={side === "in" ? "text-accent" : "text-muted"}>{verb}</span>{" "}
          <span className="font-mono">{text}</span>
        </li>
      ))}
    </ul>
  );
}
