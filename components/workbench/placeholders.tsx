import type { ReactNode } from "react";
import { buttonStyle } from "@/components/ui/button-style";
import { Notice, Spinner } from "@/components/ui/feedback";
import { filesFor, LANGUAGES, type Language } from "@/runtime/protocol/project";
import { firstFile, inTabOrder, type WorkbenchSpec } from "./spec";

/** The starter's first file, highlighted at build time. */
export type Listings = Record<Language, ReactNode>;

/** What stands in the editor's place until its script has arrived, or for good without JavaScript. */
export function EditorPlaceholder({ spec, listings }: { spec: WorkbenchSpec; listings?: Listings }): ReactNode {
  return LANGUAGES.map((language) => {
    const files = inTabOrder(filesFor(spec.starter.files, language));
    const open = firstFile(files, spec.open, language);
    return (
      <div key={language} data-only={language} className="h-full overflow-hidden">
        <div className="flex h-10 items-end overflow-hidden border-b bg-panel pl-1">
          {files.map((file) => (
            <span
              key={file.path}
              className={`flex h-9 items-center whitespace-nowrap border-transparent border-y-2 px-3 font-medium text-sm ${file === open ? "border-b-accent text-ink" : "text-muted"}`}
            >
              {file.path}
            </span>
          ))}
        </div>
        {listings?.[language]}
      </div>
    );
  });
}

export function InspectorPlaceholder({ failed }: { failed: boolean }): ReactNode {
  if (!failed) {
    return (
      <p className="needs-script flex h-full items-center justify-center gap-2 text-muted text-sm">
        <Spinner /> Loading the workbench…
      </p>
    );
  }
  const reload = (
    <button type="button" onClick={() => location.reload()} className={buttonStyle({ size: "sm" })}>
      Reload the page
    </button>
  );
  return (
    <Notice tone="bad" role="alert" actions={reload}>
      The workbench could not be downloaded. Check your connection. Your saved work is not affected.
    </Notice>
  );
}
