import { FileQuestionMark } from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { useStore } from "zustand";
import { useShallow } from "zustand/react/shallow";
import { FileActions, FileEditNotice } from "@/components/playground/file-actions";
import { FileEdits } from "@/components/playground/file-edits";
import { EmptyState } from "@/components/ui/feedback";
import { SharedTabPanel, Tab, TabList, Tabs } from "@/components/ui/tabs";
import { isTextFile } from "@/runtime/protocol/project";
import type { Listings } from "../placeholders";
import { visibleMarks } from "../session/marks";
import type { Session } from "../session/session";
import { inTabOrder } from "../spec";
import { CodeEditor } from "./code-editor";
import { EditorActions } from "./editor-actions";
import { EngineFailure, StatusBar } from "./status-bar";
import { WorkNotices } from "./work-notices";

function FileTab({ session, path }: { session: Session; path: string }): ReactNode {
  const label = useRef<HTMLSpanElement>(null);
  const open = useStore(session.store, (state) => state.path === path);
  // A problem or a trace can open a file whose tab is scrolled out of sight.
  useEffect(() => {
    if (open) label.current?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [open]);
  const marked = useStore(session.marks.store, (marks) =>
    visibleMarks(marks).some(({ file, kind }) => file === path && kind !== "slip"),
  );
  return (
    <>
      <span ref={label} className="scroll-mx-10">
        {path}
      </span>
      {marked && <span aria-hidden title="This file has an error" className="size-1.5 rounded-full bg-bad" />}
    </>
  );
}

export function EditorPane({ session, listings }: { session: Session; listings?: Listings }): ReactNode {
  const paths = useStore(
    session.work.store,
    useShallow(({ files }) => inTabOrder(files).map(({ path }) => path)),
  );
  const [edits] = useState(() => new FileEdits(session));
  const actions = useRef<HTMLDivElement>(null);
  const focusActions = (): void => actions.current?.querySelector("button")?.focus();
  const path = useStore(session.store, (state) => state.path);
  const editable = useStore(session.work.store, ({ files }) =>
    files.some((file) => file.path === path && isTextFile(file)),
  );

  return (
    <section
      aria-label="Editor"
      className="@container grid h-full grid-cols-[minmax(0,1fr)_auto] grid-rows-[auto_minmax(0,1fr)_auto]"
    >
      <Tabs selectedKey={path} onSelectionChange={(key) => session.open(String(key))} className="contents!">
        <TabList aria-label="Files" className="min-h-10 items-end border-b bg-panel pl-1 [scrollbar-width:thin]!">
          {paths.map((name) => (
            <Tab key={name} id={name}>
              <FileTab session={session} path={name} />
            </Tab>
          ))}
        </TabList>
        <SharedTabPanel id={path} className="relative col-span-2 row-start-2">
          <div inert={!editable} className={editable ? "h-full" : "invisible h-full"}>
            <CodeEditor session={session} listings={listings} />
          </div>
          {!editable && (
            <div className="absolute inset-0 bg-page">
              <EmptyState icon={FileQuestionMark} title={path ? "This file is not text" : "There are no files"}>
                {path ? "It is part of the project, but it cannot be edited here." : "Add one with the button above."}
              </EmptyState>
            </div>
          )}
        </SharedTabPanel>
      </Tabs>
      <div ref={actions} className="col-start-2 row-start-1 flex items-center gap-0.5 border-b bg-panel px-2">
        {session.spec.freeForm && <FileActions edits={edits} />}
        <EditorActions session={session} />
      </div>
      <div className="col-span-2 row-start-3">
        {session.spec.freeForm && <FileEditNotice edits={edits} onGone={focusActions} />}
        <WorkNotices session={session} />
        <EngineFailure session={session} />
        <StatusBar session={session} />
      </div>
    </section>
  );
}
