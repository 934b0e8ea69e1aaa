"use client";

import { useSearchParams } from "next/navigation";
import { type ReactNode, useEffect, useMemo, useState, useSyncExternalStore } from "react";
import { useStore } from "zustand";
import { useLanguage } from "@/components/site/preferences";
import type { WorkbenchSpec } from "@/components/workbench/spec";
import { Workbench } from "@/components/workbench/workbench";
import { PANELS } from "@/course/types";
import { library, shelf } from "@/progress/browser";
import type { LibraryProject } from "@/progress/project-library";
import { projectWorkId, USUAL_SETTING } from "@/progress/project-record";
import { isShareFragment } from "@/progress/transfer/share-link";
import type { Language } from "@/runtime/protocol/project";
import { OWN_NAME, OWN_WORK } from "./open-project";
import { PlaygroundLoading } from "./playground-loading";
import { ProjectNotices } from "./project-notices";
import { SharedProject } from "./shared-project";
import type { Template } from "./templates-dialog";
import { Toolbar } from "./toolbar";

const WHOLE_WORKBENCH = { panels: [...PANELS], freeForm: true };

function watchFragment(listener: () => void): () => void {
  window.addEventListener("hashchange", listener);
  return () => window.removeEventListener("hashchange", listener);
}

function specOf({ id, record }: LibraryProject, language: Language): WorkbenchSpec {
  const { name, open, request, starters } = record;
  // Of the other language's files, the session keeps those that both share.
  const files = starters[language] ?? Object.values(starters).flat();
  return { ...WHOLE_WORKBENCH, id: projectWorkId(id), title: name, open, request, starter: { files } };
}

export function Playground({ templates }: { templates: Template[] }): ReactNode {
  const wanted = useSearchParams().get("project");
  const fragment = useSyncExternalStore(
    watchFragment,
    () => location.hash,
    () => "",
  );
  const language = useLanguage();
  const current = useStore(library.store, ({ projects }) => projects.find(({ id }) => id === wanted));
  const [ready, setReady] = useState(false);

  useEffect(() => {
    library.refresh();
    setReady(true);
    return shelf.storage.watch(() => library.refresh());
  }, []);

  const spec = useMemo((): WorkbenchSpec => {
    if (current) return specOf(current, language);
    const starter = templates[0]?.starter ?? { files: [] };
    return { ...WHOLE_WORKBENCH, ...USUAL_SETTING, id: OWN_WORK, title: OWN_NAME, starter };
  }, [current, language, templates]);

  if (!ready) return <PlaygroundLoading />;
  if (isShareFragment(fragment)) return <SharedProject fragment={fragment} />;
  const toolbar = (
    <>
      <Toolbar templates={templates} current={current} />
      <ProjectNotices current={current} missing={wanted !== null && !current} />
    </>
  );
  return <Workbench spec={spec} toolbar={toolbar} />;
}
