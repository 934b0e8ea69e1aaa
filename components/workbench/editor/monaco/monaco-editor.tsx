import { Editor, loader } from "@monaco-editor/react";
import type { editor } from "monaco-editor";
import { type ComponentType, type ReactNode, useLayoutEffect, useRef } from "react";
import { createRoot } from "react-dom/client";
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

/** The tab's one editor, in an element that moves from page to page. */
type Shared = { monaco: Monaco; element: HTMLElement; view: editor.IStandaloneCodeEditor };

// It has a React root of its own, so that it outlives the page and the next lesson can be typed in at once.
async function makeEditor(): Promise<Shared> {
  const monaco = await loadMonaco();
  // Given an instance, the loader fetches nothing from its CDN.
  loader.config({ monaco });
  const family = getComputedStyle(document.documentElement).getPropertyValue("--font-jetbrains-mono");
  const options = { ...OPTIONS, fontFamily: `${family}, ui-monospace, Menlo, Consolas, monospace` };
  const element = Object.assign(document.createElement("div"), { className: "size-full" });
  const view = await new Promise<Shared["view"]>((onMount) =>
    createRoot(element).render(<Editor theme={THEME_NAME} options={options} saveViewState={false} onMount={onMount} />),
  );
  // Each session brings its own models.
  view.getModel()?.dispose();
  void document.fonts.ready.then(() => monaco.editor.remeasureFonts());
  return { monaco, element, view };
}

export async function loadMonacoEditor(): Promise<ComponentType<EditorProps>> {
  const shared = await makeEditor();
  return ({ session }) => <MonacoEditor session={session} {...shared} />;
}

function MonacoEditor({ monaco, element, view, session }: Shared & Pick<EditorProps, "session">): ReactNode {
  const place = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    // Without its types the editor still edits, and it asks for them again after the next change.
    if (session.language === "typescript") supportTypeScript(monaco).catch(() => {});
    place.current?.append(element);
    const unbind = bindEditor(monaco, view, session);
    // It would stay blank until it noticed its size.
    view.layout();
    return () => {
      unbind();
      element.remove();
    };
  }, [monaco, element, view, session]);

  return <div ref={place} className="size-full min-h-0" />;
}
