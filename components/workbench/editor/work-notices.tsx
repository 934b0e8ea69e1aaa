import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { useStore } from "zustand";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/feedback";
import { saveFile } from "@/components/ui/save-file";
import { shelf } from "@/progress/browser";
import type { SaveTrouble, Work, WorkState } from "@/progress/work";
import { archiveWork } from "@/progress/work-archive";
import type { Session } from "../session/session";

const TROUBLES: Record<SaveTrouble, string> = {
  full: "Your work is not being saved, because this browser's storage is full. It lasts until you close or reload this tab.",
  blocked:
    "Your work is not being saved, because this browser blocks storage. It lasts until you close or reload this tab.",
  newer:
    "Your work is not being saved, because a newer version of this site has saved this page. Download what you typed here, then reload.",
};

const EVENTS: Record<NonNullable<WorkState["event"]>, string> = {
  reset: "The code is back to the starter.",
  replaced: "The code was replaced. What you had is kept under “Earlier versions”.",
  "other-tab": "Another tab changed the same lines. Its code is kept under “Earlier versions”.",
  damaged: "The saved work for this page could not be read. A copy of it stays in this browser's storage.",
};

function download(work: Work): void {
  saveFile("roundtrip-work.zip", archiveWork([...new Set([work, ...shelf.unsaved()])]), "application/zip");
}

export function WorkNotices({ session: { work } }: { session: Session }): ReactNode {
  const { trouble, event, earlier, starter } = useStore(work.store);
  const undoable = event === "reset" || event === "replaced" ? earlier[0] : undefined;
  const undo = (): void => {
    if (undoable) work.restore(undoable);
    work.dismissEvent();
  };
  return (
    <div aria-live="polite">
      {trouble && (
        <Notice
          tone="warn"
          actions={
            <Button size="sm" onPress={() => download(work)}>
              <Download aria-hidden /> Download my work
            </Button>
          }
        >
          {TROUBLES[trouble]}
        </Notice>
      )}
      {starter !== work.starterFingerprint && (
        <Notice
          tone="accent"
          actions={
            <>
              <Button size="sm" onPress={() => work.reset()}>
                Use the new starter
              </Button>
              <Button size="sm" onPress={() => work.keepOverNewStarter()}>
                Keep my code
              </Button>
            </>
          }
        >
          The starter for this page has changed since you began. Your code is as you left it.
        </Notice>
      )}
      {event && (
        <Notice
          tone="accent"
          actions={
            <>
              {undoable && (
                <Button size="sm" onPress={undo}>
                  Undo
                </Button>
              )}
              <Button size="sm" variant="ghost" onPress={() => work.dismissEvent()}>
                Dismiss
              </Button>
            </>
          }
        >
          {EVENTS[event]}
        </Notice>
      )}
    </div>
  );
}
