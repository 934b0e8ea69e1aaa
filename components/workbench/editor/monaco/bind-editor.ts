import type { editor } from "monaco-editor";
import type { SourceLocation } from "@/runtime/protocol/problem";
import type { Session } from "../../session/session";
import { editorLabel } from "../editor-label";
import type { Monaco } from "./load-monaco";
import { ProjectModels } from "./project-models";
import { findSlips } from "./typescript-support";

/** Makes `view` show the session's open file. Returns the function that leaves it blank again. */
export function bindEditor(monaco: Monaco, view: editor.IStandaloneCodeEditor, session: Session): () => void {
  const { marks, store } = session;
  const models = new ProjectModels(monaco, session);
  const scrolled = new WeakMap<editor.ITextModel, editor.ICodeEditorViewState | null>();
  const problemLine = view.createDecorationsCollection();

  const showProblemLine = (): void => {
    const { run } = marks.store.getState();
    const lines = run?.file === store.getState().path ? [run.line] : [];
    const options = { isWholeLine: true, className: "problem-line" };
    problemLine.set(lines.map((line) => ({ range: new monaco.Range(line, 1, line, 1), options })));
  };

  const show = (): void => {
    const { path, reveal } = store.getState();
    const [before, model] = [view.getModel(), models.byPath.get(path) ?? null];
    if (model !== before) {
      if (before) scrolled.set(before, view.saveViewState());
      view.setModel(model);
      view.restoreViewState((model && scrolled.get(model)) ?? null);
      view.updateOptions({ ariaLabel: editorLabel(path) });
      showProblemLine();
    }
    if (!reveal) return;
    store.setState({ reveal: null });
    view.revealLineInCenterIfOutsideViewport(reveal.line);
    if (!reveal.focus) return;
    view.setPosition({ lineNumber: reveal.line, column: 1 });
    // On a narrow screen the editor becomes visible only with the next frame.
    requestAnimationFrame(() => view.focus());
  };

  const caret = (): SourceLocation => ({ file: store.getState().path, line: view.getPosition()?.lineNumber ?? 1 });
  const listeners = [
    view.onDidChangeModelContent(() => models.following || marks.typedAt(caret())),
    view.onDidChangeCursorPosition(({ reason }) => {
      if (reason === monaco.editor.CursorChangeReason.Explicit) marks.caretAt(caret());
    }),
    view.onDidBlurEditorText(() => marks.caretAt(null)),
  ];
  if (session.language === "typescript") marks.findSlips = () => findSlips(monaco, models.byPath);

  const subscriptions = [
    store.subscribe(show),
    session.work.store.subscribe(show),
    marks.store.subscribe(showProblemLine),
  ];
  show();
  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
    for (const listener of listeners) listener.dispose();
    marks.findSlips = null;
    view.setModel(null);
    models.dispose();
  };
}
