import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { Annotation, EditorState, type Line } from "@codemirror/state";
import { EditorView, type ViewUpdate } from "@codemirror/view";
import { isTextFile } from "@/runtime/protocol/project";
import { visibleMarks } from "../../session/marks";
import type { Session } from "../../session/session";
import { textChange } from "../text-change";
import { extensionsFor } from "./extensions";

/** Marks a change that came from the learner's work and was not typed here. */
const followed = Annotation.define<true>();

/** Makes `view` show the session's open file. Returns the function that ends this. */
export function bindView(view: EditorView, session: Session): () => void {
  const { work, marks, store } = session;
  /** Each file keeps its own caret and undo history. */
  const states = new Map<string, EditorState>();
  let shown: string | null = null;
  let ended = false;

  const lineAt = (line: number): Line => view.state.doc.line(Math.min(Math.max(line, 1), view.state.doc.lines));

  const onUpdate = (file: string, update: ViewUpdate): void => {
    const { doc, selection } = update.state;
    const caret = { file, line: doc.lineAt(selection.main.head).number };
    if (update.transactions.some((step) => step.docChanged && !step.annotation(followed))) {
      work.write(file, doc.toString());
      marks.typedAt(caret);
    } else if (update.selectionSet || update.focusChanged) marks.caretAt(view.hasFocus ? caret : null);
  };

  const showFile = (path: string): void => {
    const file = work.files.filter(isTextFile).find((candidate) => candidate.path === path);
    const text = file?.text.replace(/\r\n?/g, "\n") ?? "";
    if (path !== shown) {
      if (shown !== null) states.set(shown, view.state);
      const extensions = [extensionsFor(path), EditorView.updateListener.of((update) => onUpdate(path, update))];
      view.setState(states.get(path) ?? EditorState.create({ doc: text, extensions }));
      shown = path;
    }
    const before = view.state.doc.toString();
    if (before !== text) view.dispatch({ changes: textChange(before, text), annotations: followed.of(true) });
  };

  const show = (): void => {
    if (ended) return;
    const { path, reveal } = store.getState();
    showFile(path);
    const diagnostics = visibleMarks(marks.store.getState())
      .filter(({ file }) => file === path)
      .map(({ line, message }): Diagnostic => {
        const { from, to, text } = lineAt(line);
        return { from: from + text.length - text.trimStart().length, to, message, severity: "error" };
      });
    view.dispatch(setDiagnostics(view.state, diagnostics));
    if (!reveal) return;
    store.setState({ reveal: null });
    const { from } = lineAt(reveal.line);
    const selection = reveal.focus ? { anchor: from } : undefined;
    view.dispatch({ selection, effects: EditorView.scrollIntoView(from, { y: "center" }) });
    if (reveal.focus) requestAnimationFrame(() => view.focus());
  };

  // The stores change in the middle of CodeMirror's own updates, where it must not be given another.
  const subscriptions = [store, work.store, marks.store].map((source) => source.subscribe(() => queueMicrotask(show)));
  show();
  return () => {
    ended = true;
    for (const unsubscribe of subscriptions) unsubscribe();
  };
}
