"use client";

import { type ReactNode, useDeferredValue, useMemo, useState } from "react";
import { WorkbenchContext } from "./context";
import { Panes } from "./panes";
import { EditorPlaceholder, InspectorPlaceholder, type Listings } from "./placeholders";
import type { View, WorkbenchSpec } from "./spec";
import { useLive } from "./use-live";
import { useShortcuts } from "./use-shortcuts";
import { ViewSwitch } from "./view-switch";

type Props = {
  spec: WorkbenchSpec;
  listings?: Listings;
  prose?: ReactNode;
  /** A bar above the panes. Like `prose`, it reaches the session through `useWorkbench`. */
  toolbar?: ReactNode;
};

/** A page that is fetched again brings an equal spec, which must not end the session. */
function useUnchanged(spec: WorkbenchSpec): WorkbenchSpec {
  const [kept, keep] = useState(spec);
  const same = useMemo(() => spec === kept || JSON.stringify(spec) === JSON.stringify(kept), [spec, kept]);
  if (!same) keep(spec);
  return same ? kept : spec;
}

/** The page's `<main>`. It takes the height that is left in a flex column. */
export function Workbench({ spec: given, listings, prose, toolbar }: Props): ReactNode {
  const spec = useUnchanged(given);
  const [view, showView] = useState<View>(prose ? "lesson" : "code");
  const { live, withSession, failed } = useLive(spec, Boolean(prose), showView);
  const api = useMemo(() => ({ spec, live, withSession, showView }), [spec, live, withSession]);
  useShortcuts(withSession);

  // Drawn together, the two would hold up the page twice as long. Send comes first.
  const isEditorsTurn = useDeferredValue(live !== null);
  const editor =
    live && isEditorsTurn ? (
      <live.parts.EditorPane key={live.session.serial} session={live.session} listings={listings} />
    ) : (
      <EditorPlaceholder spec={spec} listings={listings} />
    );
  const inspector = live ? (
    <live.parts.Inspector key={live.session.serial} store={live.session.inspector} panels={spec.panels} />
  ) : (
    <InspectorPlaceholder failed={failed} />
  );

  return (
    <WorkbenchContext value={api}>
      <main id="content" data-view={view} className="workbench flex min-h-0 flex-1 flex-col">
        {toolbar}
        <div className="min-h-0 flex-1">
          <Panes prose={prose} editor={editor} inspector={inspector} />
        </div>
        <ViewSwitch current={view} hasProse={Boolean(prose)} onChange={showView} />
      </main>
    </WorkbenchContext>
  );
}
