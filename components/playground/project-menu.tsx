import { Check, ChevronDown, Pencil, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useStore } from "zustand";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Menu, MenuItem, MenuSeparator, MenuTrigger } from "@/components/ui/menu";
import { library } from "@/progress/browser";
import type { LibraryProject } from "@/progress/project-library";
import { NameDialog } from "./name-dialog";
import { OWN_NAME, openProject } from "./open-project";

function DeleteDialog({ project, onClose }: { project: LibraryProject; onClose(): void }): ReactNode {
  const remove = (): void => {
    onClose();
    library.remove(project.id);
    openProject(null, { replacing: true });
  };
  return (
    <Dialog title="Delete the project?" onClose={onClose}>
      <p className="wrap-anywhere">
        “{project.record.name}” will be deleted in both languages, with its earlier versions. This cannot be undone, so
        download it first if you may want it again.
      </p>
      <div className="mt-4 flex justify-end gap-2">
        <Button autoFocus onPress={onClose}>
          Keep it
        </Button>
        <Button variant="danger" className="border border-bad" onPress={remove}>
          Delete
        </Button>
      </div>
    </Dialog>
  );
}

/** `current` is missing for the project that every playground has, which cannot be renamed or deleted. */
export function ProjectMenu({ current }: { current?: LibraryProject }): ReactNode {
  const projects = useStore(library.store, (state) => state.projects);
  const [asking, ask] = useState<"rename" | "delete" | null>(null);
  const name = current?.record.name ?? OWN_NAME;
  const choices = [{ id: null, name: OWN_NAME }, ...projects.map(({ id, record }) => ({ id, name: record.name }))];
  return (
    <>
      <MenuTrigger>
        <Button variant="ghost" aria-label={`Project: ${name}`} className="mr-auto min-w-0 shrink! px-2! text-ink!">
          <span className="truncate">{name}</span>
          <ChevronDown aria-hidden className="shrink-0 text-muted" />
        </Button>
        <Menu>
          {choices.map(({ id, name }) => {
            const isOpen = id === (current?.id ?? null);
            return (
              <MenuItem key={id ?? ""} textValue={name} onAction={() => isOpen || openProject(id)}>
                <Check aria-hidden className={`shrink-0 ${isOpen ? "" : "invisible"}`} />
                <span className="truncate">{name}</span>
                {isOpen && <span className="sr-only">(open)</span>}
              </MenuItem>
            );
          })}
          {current && (
            <>
              <MenuSeparator />
              <MenuItem textValue="Rename" onAction={() => ask("rename")}>
                <Pencil aria-hidden /> Rename this project
              </MenuItem>
              <MenuItem textValue="Delete" onAction={() => ask("delete")}>
                <Trash2 aria-hidden /> Delete this project
              </MenuItem>
            </>
          )}
        </Menu>
      </MenuTrigger>
      {current && asking === "rename" && (
        <NameDialog
          title="Rename the project"
          label="Name"
          action="Rename"
          initial={name}
          onSubmit={(typed) => {
            if (typed.trim() === "") return "Give the project a name.";
            library.rename(current.id, typed);
            return null;
          }}
          onClose={() => ask(null)}
        />
      )}
      {current && asking === "delete" && <DeleteDialog project={current} onClose={() => ask(null)} />}
    </>
  );
}
