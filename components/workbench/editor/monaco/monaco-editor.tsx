import { Editor, loader } from "@monaco-editor/react";
import type { editor } from "monaco-editor";
import { type ComponentType, type ReactNode, useMemo } from "react";
import type { EditorProps } from "../code-editor";
import { bindEditor } from "./bind-editor";
import { loadMonaco, type Monaco } from "./load-monaco";
import { THEME_NAME } from "./theme";
import { supportTypeScript } from "./typescript-support";

// The measures are those of `CodeListing`, so that the code does not move when the editor takes its place.
const OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  fontSize: 13,
  lineHeight: 21,
  padding: { top: 12, bottom: 12 },
  lineNumbersMinChars: 4,
  lineDecorationsWidth: 16,
  folding: false,
  minimap: { enabled: false },
  overviewRulerLanes: 0,
  overviewRulerBorder: false,
  scrollBeyondLastLine: false,
  scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10, useShadows: false },
  wordWrap: "on",
  wrappingIndent: "deepIndent",
  fixedOverflowWidgets: true,
  renderLineHighlightOnlyWhenFocus: true,
  // Otherwise Enter at the end of a line can turn a finished word into another.
  acceptSuggestionOnEnter: "smart",
  wordBasedSuggestions: "currentDocument",
  // A plain <textarea> is what assistive technology and browser extensions know.
  editContext: false,
};

export async function loadMonacoEditor(): Promise<ComponentType<EditorProps>> {
  const monaco = await loadMonaco();
  // Given an instance, the loader fetches nothing from its CDN.
  loader.config({ monaco });
  return (props) => <MonacoEditor monaco={monaco} {...props} />;
}

function MonacoEditor({ monaco, session, fallback }: EditorProps & { monaco: Monaco }): ReactNode {
  const options = useMemo(() => {
    const family = getComputedStyle(document.documentElement).getPropertyValue("--font-jetbrains-mono");
    return { ...OPTIONS, fontFamily: `${family}, ui-monospace, Menlo, Consolas, monospace` };
  }, []);

  const onMount = (view: editor.IStandaloneCodeEditor): void => {
    // Without its types the editor still edits, and it asks for them again after the next change.
    if (session.language === "typescript") supportTypeScript(monaco).catch(() => {});
    bindEditor(monaco, view, session);
    // The editor was made while hidden, and would stay blank until it noticed its size.
    view.layout();
    void document.fonts.ready.then(() => monaco.editor.remeasureFonts());
  };

  return <Editor theme={THEME_NAME} options={options} loading={fallback} saveViewState={false} onMount={onMount} />;
}
