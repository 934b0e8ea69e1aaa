import { Database, Eraser, Unplug } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { Button, WithTooltip } from "@/components/ui/button";
import { Badge, EmptyState, Notice } from "@/components/ui/feedback";
import type { ServerState } from "@/runtime/protocol/state";
import { useInspector, useInspectorState } from "../context";
import type { Mark } from "../store/server-changes";

export const MARK_FILL = { added: "bg-good-soft", changed: "bg-warn-soft", removed: "bg-bad-soft" };
const MARK_TONE = { added: "good", changed: "warn", removed: "bad" } as const;

/** What the last request did to a row. */
export function MarkBadge({ mark }: { mark: Mark }): ReactNode {
  return (
    mark && (
      <Badge tone={MARK_TONE[mark]} className="h-4! px-0! font-sans">
        {mark}
      </Badge>
    )
  );
}

export function ClearServerButton(): ReactNode {
  const store = useInspector();
  return (
    <WithTooltip text="Forget all sessions, rows, cached values, files and mail, and load the starting rows again">
      <Button size="sm" variant="ghost" onPress={store.clearServer}>
        <Eraser aria-hidden />
        Clear server data
      </Button>
    </WithTooltip>
  );
}

/** Reads the server when a panel opens, and draws the panel once there is something to show. */
export function WithServerState({
  children,
}: {
  children(now: ServerState, before: ServerState | null): ReactNode;
}): ReactNode {
  const store = useInspector();
  const { phase, now, before } = useInspectorState((state) => state.server);
  const generation = useInspectorState((state) => state.generation);
  // biome-ignore lint/correctness/useExhaustiveDependencies: a reset empties what was read
  useEffect(() => void store.readServer(), [store, generation]);

  if (!now && phase === "unread") return <EmptyState icon={Database} title="Asking the server what it has stored…" />;
  if (!now) {
    return (
      <EmptyState icon={Unplug} title="The project did not start">
        Send a request to see why. What the server has stored is kept.
      </EmptyState>
    );
  }
  return (
    <>
      {phase === "unloadable" && (
        <Notice tone="warn">The project does not start now. This is what it had stored before.</Notice>
      )}
      {children(now, before)}
    </>
  );
}
