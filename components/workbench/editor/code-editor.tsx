import { type ComponentType, type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from "react";
import { useStore } from "zustand";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/feedback";
import { isTextFile } from "@/runtime/protocol/project";
import { CodeListing } from "../code-listing";
import type { Listings } from "../placeholders";
import type { Session } from "../session/session";
import { firstFile } from "../spec";
import { useEditorTurn } from "./use-editor-turn";

/** An editor shows `fallback` until it can be typed in. */
export type EditorProps = { session: Session; fallback: ReactNode };
type Editor = ComponentType<EditorProps>;

/** Monaco needs room and a mouse. */
const NEEDS_TOUCH_EDITOR = "(width < 40rem), (pointer: coarse)";

async function loadEditor(): Promise<Editor> {
  if (matchMedia(NEEDS_TOUCH_EDITOR).matches) return (await import("./touch/touch-editor")).TouchEditor;
  return (await import("./monaco/monaco-editor")).loadMonacoEditor();
}

/** One for the tab, even if a page is left while it loads. After a failure, the next page or Retry asks again. */
let loading: Promise<Editor> | null = null;
let loaded: Editor | null = null;

function Listing({ session, listings }: { session: Session; listings?: Listings }): ReactNode {
  const { work, spec, language } = session;
  const path = useStore(session.store, (state) => state.path);
  const file = useStore(work.store, ({ files }) => files.find((candidate) => candidate.path === path));
  if (listings && file === firstFile(work.starter, spec.open, language)) return listings[language];
  return file && isTextFile(file) && <CodeListing lines={file.text.split("\n")} />;
}

/** Shows the code at once, and makes it editable when the right editor for this device has arrived. */
export function CodeEditor({ session, listings }: { session: Session; listings?: Listings }): ReactNode {
  const [Editor, setEditor] = useState(() => loaded);
  const [failed, setFailed] = useState(false);
  const escaped = useRef(false);
  const [isTurn, takeTurn] = useEditorTurn(session);

  useEffect(() => {
    if (Editor || failed || !isTurn) return;
    loading ??= loadEditor();
    loading.then(
      (editor) => {
        loaded = editor;
        setEditor(() => editor);
      },
      () => {
        loading = null;
        setFailed(true);
      },
    );
  }, [Editor, failed, isTurn]);

  const onKeyDown = (event: KeyboardEvent): void => {
    // Kept from the editor, Tab does what it does everywhere else.
    if (event.key === "Tab" && escaped.current) event.stopPropagation();
    // The work is saved already, and the browser's own "Save page" would only be in the way.
    if (event.key === "s" && (event.ctrlKey || event.metaKey)) event.preventDefault();
    if (event.key !== "Shift") escaped.current = event.key === "Escape";
  };

  const fallback = (
    <div className="size-full overflow-hidden">
      <Listing session={session} listings={listings} />
    </div>
  );
  const retry = (
    <Button size="sm" onPress={() => setFailed(false)}>
      Retry
    </Button>
  );
  return (
    <div
      onKeyDownCapture={onKeyDown}
      onPointerEnter={takeTurn}
      onPointerDownCapture={() => {
        escaped.current = false;
      }}
      className="flex h-full flex-col"
    >
      {failed && (
        <Notice tone="bad" role="alert" actions={retry}>
          The editor could not be downloaded, so the code cannot be changed yet.
        </Notice>
      )}
      {Editor ? <Editor session={session} fallback={fallback} /> : fallback}
    </div>
  );
}
