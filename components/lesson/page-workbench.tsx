import type { ReactNode } from "react";
import { SiteHeader } from "@/components/site/site-header";
import { CodeListing } from "@/components/workbench/code-listing";
import { firstFile, type WorkbenchSpec } from "@/components/workbench/spec";
import { Workbench } from "@/components/workbench/workbench";
import type { Page } from "@/course/types";
import { filesFor, isTextFile, type Language } from "@/runtime/protocol/project";
import { highlight } from "./highlight";

export async function starterListing({ starter, open }: Page, language: Language): Promise<ReactNode> {
  const file = firstFile(filesFor(starter.files, language), open, language);
  if (!file || !isTextFile(file)) return null;
  return <CodeListing lines={await highlight(file.text, file.path.split(".").at(-1) ?? "")} />;
}

type Props = Pick<WorkbenchSpec, "id" | "exercise"> & { page: Page; children: ReactNode };

/** A page's prose beside the workbench for its project. Only what the browser needs of `page` is sent to it. */
export async function PageWorkbench({ id, exercise, page, children }: Props): Promise<ReactNode> {
  const { title, starter, open, request, panels, demos } = page;
  const listings = {
    typescript: await starterListing(page, "typescript"),
    python: await starterListing(page, "python"),
  };
  return (
    <div className="flex h-dvh flex-col">
      <SiteHeader />
      <Workbench
        spec={{ id, title, starter, open, request, panels, demos, exercise }}
        listings={listings}
        prose={children}
      />
    </div>
  );
}
