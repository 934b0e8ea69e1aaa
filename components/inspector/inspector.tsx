"use client";

import { type ReactNode, useEffect, useLayoutEffect, useRef, useState } from "react";
import { Group, Panel, Separator } from "react-resizable-panels";
import { PANELS, type Panel as PanelName } from "@/course/types";
import { InspectorContext, useInspector, useInspectorState } from "./context";
import { ExchangePane } from "./exchange/exchange-pane";
import { PanelTabs } from "./panel-tabs";
import { Composer } from "./request/composer";
import { RequestBar } from "./request/request-bar";
import type { InspectorStore } from "./store/store";

/** Below this width the panels go under the exchange. */
const SIDE_BY_SIDE_PX = 500;

type Props = { store: InspectorStore; panels: readonly PanelName[] };

/** The request bar, the exchange and the panels. It fills its parent, which needs a definite height. */
export function Inspector({ store, panels }: Props): ReactNode {
  return (
    <InspectorContext value={store}>
      <Layout panels={panels} />
    </InspectorContext>
  );
}

function Layout({ panels }: Pick<Props, "panels">): ReactNode {
  const store = useInspector();
  const root = useRef<HTMLDivElement>(null);
  const [sideBySide, setSideBySide] = useState(true);
  const [showsAll, setShowsAll] = useState(false);
  const composing = useInspectorState((state) => state.composing);
  const route = useInspectorState((state) => state.route);
  const shown = showsAll ? [...new Set([...panels, ...PANELS])] : panels;
  const watchesServer = shown.includes("sessions") || shown.includes("database");

  useEffect(() => store.setState({ watchesServer }), [store, watchesServer]);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => {
      // A hidden inspector has no width, and keeps its layout.
      if (!entry?.contentRect.width) return;
      const { width, height } = entry.contentRect;
      setSideBySide(width >= SIDE_BY_SIDE_PX && width > height);
    });
    if (root.current) observer.observe(root.current);
    return () => observer.disconnect();
  }, []);

  return (
    <div ref={root} className="@container relative flex h-full min-h-0 min-w-0 flex-col bg-page text-sm">
      <RequestBar />
      {composing && <Composer />}
      <Group orientation={sideBySide ? "horizontal" : "vertical"} className="min-h-0 flex-1">
        <Panel id="exchange" minSize={sideBySide ? 220 : 72} defaultSize="50%">
          <ExchangePane onInspect={shown.length === 0 ? () => setShowsAll(true) : null} />
        </Panel>
        {shown.length > 0 && (
          <>
            <Separator
              aria-label="Resize the panels"
              className={`bg-line outline-offset-0 hover:bg-accent ${sideBySide ? "w-px" : "h-px"}`}
            />
            <Panel id="panels" minSize={sideBySide ? 220 : 72}>
              <PanelTabs
                panels={shown}
                onMore={shown.length < PANELS.length ? () => setShowsAll(true) : null}
                onClose={panels.length === 0 ? () => setShowsAll(false) : null}
                focusAt={showsAll ? panels.length : null}
              />
            </Panel>
          </>
        )}
      </Group>
      {route === "direct" && (
        <p className="shrink-0 border-t bg-panel px-3 py-1 text-muted text-xs">
          No service worker here, so requests go straight to the sandbox. They work the same.
        </p>
      )}
      <Announcer />
    </div>
  );
}

function Announcer(): ReactNode {
  const { serial, text } = useInspectorState((state) => state.announcement);
  return (
    <div role="status" aria-label="Last result" className="sr-only">
      <span key={serial}>{text}</span>
    </div>
  );
}
