import type { editor, IRange } from "monaco-editor";
import { isTextFile } from "@/runtime/protocol/project";
import { type Mark, visibleMarks } from "../../session/marks";
import type { Session } from "../../session/session";
import { indentOf, type Syntax, syntaxOf } from "../syntax-of";
import { textChange } from "../text-change";
import type { Monaco } from "./load-monaco";
import { TEMPLATE_LANGUAGE } from "./template-language";

const LANGUAGE_IDS: Record<Syntax, string> = {
  typescript: "typescript",
  javascript: "script",
  json: "script",
  python: "python",
  template: TEMPLATE_LANGUAGE,
  css: "css",
  text: "plaintext",
};

function rangeOf(model: editor.ITextModel, mark: Mark): IRange {
  const line = Math.min(Math.max(mark.line, 1), model.getLineCount());
  const word = mark.column ? model.getWordAtPosition({ lineNumber: line, column: mark.column }) : null;
  return {
    startLineNumber: line,
    endLineNumber: line,
    startColumn: word?.startColumn ?? (model.getLineFirstNonWhitespaceColumn(line) || 1),
    endColumn: word?.endColumn ?? model.getLineMaxColumn(line),
  };
}

/** A Monaco model for each text file, kept equal to the learner's work in both directions. */
export class ProjectModels {
  readonly byPath = new Map<string, editor.ITextModel>();
  /** True while a change that was not typed is put into a model. */
  following = false;
  private readonly subscriptions: (() => void)[];

  constructor(
    private readonly monaco: Monaco,
    private readonly session: Session,
  ) {
    this.follow();
    this.showMarks();
    this.subscriptions = [
      session.work.store.subscribe(() => this.follow()),
      session.marks.store.subscribe(() => this.showMarks()),
    ];
  }

  dispose(): void {
    for (const unsubscribe of this.subscriptions) unsubscribe();
    for (const model of this.byPath.values()) model.dispose();
  }

  private create(path: string, text: string): void {
    const { editor, Uri } = this.monaco;
    const model = editor.createModel(text, LANGUAGE_IDS[syntaxOf(path)], Uri.file(`/${this.session.serial}/${path}`));
    model.setEOL(editor.EndOfLineSequence.LF);
    model.updateOptions({ tabSize: indentOf(path), indentSize: indentOf(path), insertSpaces: true });
    model.updateOptions({ bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false } });
    model.onDidChangeContent(() => this.following || this.session.work.write(path, model.getValue()));
    this.byPath.set(path, model);
  }

  private follow(): void {
    const files = this.session.work.files.filter(isTextFile);
    for (const [path, model] of this.byPath) {
      if (files.some((file) => file.path === path)) continue;
      model.dispose();
      this.byPath.delete(path);
    }
    for (const { path, text } of files) {
      const model = this.byPath.get(path);
      if (model) this.setText(model, text.replace(/\r\n?/g, "\n"));
      else this.create(path, text);
    }
  }

  /** As an edit, so that the editor's own undo can take it back. */
  private setText(model: editor.ITextModel, text: string): void {
    if (model.getValue() === text) return;
    const { from, to, insert } = textChange(model.getValue(), text);
    const range = this.monaco.Range.fromPositions(model.getPositionAt(from), model.getPositionAt(to));
    this.following = true;
    model.pushStackElement();
    model.pushEditOperations([], [{ range, text: insert }], () => null);
    model.pushStackElement();
    this.following = false;
  }

  private showMarks(): void {
    const { editor, MarkerSeverity } = this.monaco;
    const marks = visibleMarks(this.session.marks.store.getState());
    for (const [path, model] of this.byPath) {
      const markers = marks
        .filter(({ file }) => file === path)
        .map((mark) => ({
          ...rangeOf(model, mark),
          message: mark.message,
          severity: mark.kind === "slip" ? MarkerSeverity.Warning : MarkerSeverity.Error,
        }));
      editor.setModelMarkers(model, "roundtrip", markers);
    }
  }
}
