import { Maximize2, Minimize2, PanelRightClose, Plus } from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { Button, IconButton } from "@/components/ui/button";
import { Tab, TabList, TabPanel, Tabs } from "@/components/ui/tabs";
import type { Panel } from "@/course/types";
import { ConsolePanel } from "./console-panel";
import { CookiesPanel } from "./cookies/cookies-panel";
import { PreviewPanel } from "./preview/preview-panel";
import { DatabasePanel } from "./server/database-panel";
import { SessionsPanel } from "./server/sessions-panel";
import { TracePanel } from "./trace/trace-panel";

const TITLES: Record<Panel, string> = {
  preview: "Preview",
  trace: "Trace",
  cookies: "Cookies",
  sessions: "Sessions",
  database: "Database",
  console: "Console",
};

type Props = {
  panels: readonly Panel[];
  /** Null once every panel has its tab. */
  onMore: (() => void) | null;
  /** Null when the page keeps some panels open. */
  onClose: (() => void) | null;
  /** The first of the tabs that have just taken the place of the button that asked for them. */
  focusAt: number | null;
};

export function PanelTabs({ panels, onMore, onClose, focusAt }: Props): ReactNode {
  const root = useRef<HTMLDivElement>(null);
  const [chosen, setChosen] = useState<Panel | null>(null);
  const [enlarged, setEnlarged] = useState(false);
  const selected = chosen && panels.includes(chosen) ? chosen : panels[0];

  useEffect(() => {
    if (focusAt === null) return;
    // React Aria draws the tabs one commit later.
    const focus = setTimeout(() => root.current?.querySelectorAll<HTMLElement>("[role=tab]")[focusAt]?.focus());
    return () => clearTimeout(focus);
  }, [focusAt]);

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears keys and focus of the controls inside it
    <div
      ref={root}
      onKeyDown={(event) => event.key === "Escape" && setEnlarged(false)}
      // Focus must not move on to a control that the enlarged panel covers.
      onBlur={({ relatedTarget, currentTarget }) =>
        relatedTarget && !currentTarget.contains(relatedTarget) && setEnlarged(false)
      }
      className={`@container bg-page ${enlarged ? "fixed inset-0 z-40" : "h-full"}`}
    >
      <Tabs selectedKey={selected} onSelectionChange={(key) => setChosen(key as Panel)} className="h-full">
        <div className="flex shrink-0 items-center border-b bg-panel pr-1">
          <TabList aria-label="Inspector" className="flex-wrap pl-1">
            {panels.map((panel) => (
              <Tab
                key={panel}
                id={panel}
                className={panels.length > 3 ? "@max-lg:px-[5px]! @max-lg:text-xs! @max-xs:h-7!" : ""}
              >
                {TITLES[panel]}
              </Tab>
            ))}
          </TabList>
          {onMore && (
            <Button size="sm" variant="ghost" aria-label="More panels" onPress={onMore} className="gap-0.5!">
              <Plus aria-hidden />
              More
            </Button>
          )}
          <span className="flex-1" />
          {onClose && !enlarged && <IconButton icon={PanelRightClose} label="Close the panels" onPress={onClose} />}
          <IconButton
            icon={enlarged ? Minimize2 : Maximize2}
            label={enlarged ? "Shrink the panel" : "Enlarge the panel"}
            onPress={() => setEnlarged(!enlarged)}
          />
        </div>
        {panels.map((panel) => (
          <TabPanel key={panel} id={panel} shouldForceMount={panel === "preview"} className="relative overflow-auto">
            {panel === "preview" && <PreviewPanel open={selected === "preview"} />}
            {panel === "trace" && <TracePanel />}
            {panel === "cookies" && <CookiesPanel />}
            {panel === "sessions" && <SessionsPanel />}
            {panel === "database" && <DatabasePanel />}
            {panel === "console" && <ConsolePanel />}
          </TabPanel>
        ))}
      </Tabs>
    </div>
  );
}
