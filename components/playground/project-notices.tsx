import { type ReactNode, useEffect } from "react";
import { useStore } from "zustand";
import { chooseLanguage, useLanguage } from "@/components/site/preferences";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/feedback";
import { Ticked } from "@/components/ui/text";
import { useWorkbench } from "@/components/workbench/context";
import type { LibraryProject } from "@/progress/project-library";
import { LANGUAGE_NAMES, LANGUAGES } from "@/runtime/protocol/project";
import { arrival } from "./open-project";

/** `missing` is true when the address names a project that is not here. */
export function ProjectNotices({ current, missing }: { current?: LibraryProject; missing: boolean }): ReactNode {
  const { spec, live } = useWorkbench();
  const language = useLanguage();
  const { id, send, note } = useStore(arrival);
  const session = live?.session;

  useEffect(() => {
    if (!send || session?.spec.id !== id) return;
    arrival.setState({ send: false });
    void session.send();
  }, [send, id, session]);

  const starters = current?.record.starters;
  const onlyIn = starters && !starters[language] && LANGUAGES.find((other) => starters[other]);
  const dismiss = (
    <Button size="sm" variant="ghost" onPress={() => arrival.setState({ note: null })}>
      Dismiss
    </Button>
  );
  return (
    <div aria-live="polite" className="shrink-0 *:border-b">
      {missing && (
        <Notice tone="warn">
          This browser has no project at that address, so this is your own playground. To send a project to someone, use
          Share.
        </Notice>
      )}
      {current?.stored === false && (
        <Notice tone="warn">
          This project is not saved, because this browser's storage is full or blocked. Download it before you close or
          reload this tab.
        </Notice>
      )}
      {onlyIn && (
        <Notice
          tone="accent"
          actions={
            <Button size="sm" onPress={() => chooseLanguage(onlyIn)}>
              Switch to {LANGUAGE_NAMES[onlyIn]}
            </Button>
          }
        >
          This project came with {LANGUAGE_NAMES[onlyIn]} code only.
        </Notice>
      )}
      {note && id === spec.id && (
        <Notice tone="good" actions={dismiss}>
          <Ticked text={note} />
        </Notice>
      )}
    </div>
  );
}
