import { indentLess, indentMore, undo } from "@codemirror/commands";
import { type Command, EditorView } from "@codemirror/view";
import { type ReactNode, useEffect, useRef } from "react";
import type { EditorProps } from "../code-editor";
import { bindView } from "./bind-view";

function typing(text: string): Command {
  return (view) => {
    view.dispatch(view.state.replaceSelection(text), { userEvent: "input.type", scrollIntoView: true });
    return true;
  };
}

/** What a phone's keyboard lacks or hides. */
const KEYS: { face: string; name: string; run: Command }[] = [
  { face: "⇥", name: "Indent more", run: indentMore },
  { face: "⇤", name: "Indent less", run: indentLess },
  { face: "↶", name: "Take back the last edit", run: undo },
  ...[...'"()[]{}=_:%`'].map((face) => ({ face, name: `Type ${face}`, run: typing(face) })),
];

export function TouchEditor({ session }: EditorProps): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);

  useEffect(() => {
    const editor = new EditorView({ parent: parent.current ?? undefined });
    const unbind = bindView(editor, session);
    view.current = editor;
    return () => {
      unbind();
      editor.destroy();
    };
  }, [session]);

  return (
    <>
      <div ref={parent} className="min-h-0 flex-1" />
      <div className="flex shrink-0 gap-1 overflow-x-auto border-t bg-panel p-1 [scrollbar-width:none]">
        {KEYS.map(({ face, name, run }) => (
          <button
            key={face}
            type="button"
            aria-label={name}
            // Taking the focus would close the keyboard.
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => view.current && run(view.current)}
            className="size-8 shrink-0 rounded-md border bg-raised font-mono text-ink text-md"
          >
            {face}
          </button>
        ))}
      </div>
    </>
  );
}
