import { Download, Link2, type LucideIcon, Plus, Upload } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { useWorkbench } from "@/components/workbench/context";
import { library } from "@/progress/browser";
import type { LibraryProject } from "@/progress/project-library";
import { USUAL_SETTING } from "@/progress/project-record";
import type { Imported } from "@/progress/transfer/import-project";
import type { Snapshot } from "@/progress/transfer/share-link";
import { DownloadDialog } from "./download-dialog";
import { ImportDialog } from "./import-dialog";
import { openProject } from "./open-project";
import { ProjectMenu } from "./project-menu";
import { ShareDialog } from "./share-dialog";
import { snapshotOf, startersOf } from "./snapshot";
import { type Template, TemplatesDialog } from "./templates-dialog";

type Shown = { dialog: "new" | "import" } | { dialog: "share" | "download"; snapshot: Snapshot } | null;

const NAMES_SHOWN = 8;

function reportOn({ drafts, leftOut }: Imported): string {
  const names = leftOut.slice(0, NAMES_SHOWN).map((name) => `\`${name}\``);
  if (leftOut.length > NAMES_SHOWN) names.push(`and ${leftOut.length - NAMES_SHOWN} more`);
  const imported = drafts.length > 1 ? `Imported ${drafts.length} projects.` : "Imported as a project of its own.";
  return names.length > 0 ? `${imported} Not used here: ${names.join(", ")}.` : imported;
}

function Tool({ icon: Icon, name, onPress }: { icon: LucideIcon; name: string; onPress(): void }): ReactNode {
  return (
    <Button variant="ghost" onPress={onPress} className="max-sm:gap-1 max-sm:px-1.5 max-sm:text-xs">
      <Icon aria-hidden className="max-sm:hidden" /> {name}
    </Button>
  );
}

export function Toolbar({ templates, current }: { templates: Template[]; current?: LibraryProject }): ReactNode {
  const { withSession } = useWorkbench();
  const [shown, show] = useState<Shown>(null);
  const close = (): void => show(null);
  const showFor = (dialog: "share" | "download") => () =>
    withSession((session) => show({ dialog, snapshot: snapshotOf(session) }));

  function start({ title, starter }: Template): void {
    close();
    openProject(library.add({ ...USUAL_SETTING, name: title, starters: startersOf(starter) }));
  }

  function take(imported: Imported): void {
    close();
    const [first = null] = imported.drafts.map((draft) => library.add(draft));
    openProject(first, { note: reportOn(imported) });
  }

  return (
    <div className="flex h-11 shrink-0 items-center gap-0.5 border-b px-2">
      <h1 className="pl-2 text-muted text-sm max-sm:sr-only">Playground</h1>
      <span aria-hidden className="pl-1.5 text-line-strong max-sm:hidden">
        /
      </span>
      <ProjectMenu current={current} />
      <Tool icon={Plus} name="New" onPress={() => show({ dialog: "new" })} />
      <Tool icon={Upload} name="Import" onPress={() => show({ dialog: "import" })} />
      <Tool icon={Download} name="Download" onPress={showFor("download")} />
      <Tool icon={Link2} name="Share" onPress={showFor("share")} />
      {shown?.dialog === "new" && <TemplatesDialog templates={templates} onChoose={start} onClose={close} />}
      {shown?.dialog === "import" && <ImportDialog onImport={take} onClose={close} />}
      {shown?.dialog === "download" && <DownloadDialog snapshot={shown.snapshot} onClose={close} />}
      {shown?.dialog === "share" && <ShareDialog snapshot={shown.snapshot} onClose={close} />}
    </div>
  );
}
