import { History, RotateCcw } from "lucide-react";
import type { ReactNode } from "react";
import { useStore } from "zustand";
import { TakeAwayMenu } from "@/components/playground/take-away-menu";
import { Button, IconButton, WithTooltip } from "@/components/ui/button";
import { Menu, MenuItem, MenuTrigger } from "@/components/ui/menu";
import type { EarlierVersion } from "@/progress/work-record";
import type { Session } from "../session/session";

const REASONS: Record<EarlierVersion["reason"], string> = {
  reset: "Before a reset",
  "other-tab": "From another tab",
  replaced: "Before it was replaced",
  "file-deleted": "Before a file was deleted",
  imported: "From an imported file",
};

export function EditorActions({ session }: { session: Session }): ReactNode {
  const { work, spec } = session;
  const earlier = useStore(work.store, (state) => state.earlier);
  return (
    <>
      {earlier.length > 0 && (
        <MenuTrigger>
          <IconButton icon={History} label="Earlier versions" />
          <Menu>
            {earlier.map((version, index) => (
              // biome-ignore lint/suspicious/noArrayIndexKey: two versions can date from the same moment
              <MenuItem key={index} textValue={REASONS[version.reason]} onAction={() => work.restore(version)}>
                {REASONS[version.reason]}
                <span className="ml-auto pl-4 text-muted">
                  {new Date(version.at).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" })}
                </span>
              </MenuItem>
            ))}
          </Menu>
        </MenuTrigger>
      )}
      <WithTooltip text="Go back to the starter's code. You can undo this.">
        <Button variant="ghost" size="sm" onPress={() => work.reset()}>
          <RotateCcw aria-hidden /> <span className="@max-md:sr-only">Reset</span>
        </Button>
      </WithTooltip>
      {!spec.freeForm && <TakeAwayMenu session={session} />}
    </>
  );
}
