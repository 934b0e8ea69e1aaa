import { Ellipsis, FilePlus, Pencil, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useStore } from "zustand";
import { Button, IconButton } from "@/components/ui/button";
import { Notice } from "@/components/ui/feedback";
import { Menu, MenuItem, MenuTrigger } from "@/components/ui/menu";
import { Ticked } from "@/components/ui/text";
import { EXTENSION_OF } from "@/runtime/protocol/project";
import type { FileEdits } from "./file-edits";
import { NameDialog } from "./name-dialog";

export function FileActions({ edits }: { edits: FileEdits }): ReactNode {
  const path = useStore(edits.session.store, (state) => state.path);
  const [asking, ask] = useState<"add" | "rename" | null>(null);
  const extension = EXTENSION_OF[edits.session.language];
  return (
    <>
      <IconButton icon={FilePlus} label="New file" onPress={() => ask("add")} />
      <MenuTrigger>
        <IconButton icon={Ellipsis} label="This file" isDisabled={path === ""} />
        <Menu>
          <MenuItem textValue="Rename" onAction={() => ask("rename")}>
            <Pencil aria-hidden /> <span className="truncate">Rename {path}</span>
          </MenuItem>
          <MenuItem textValue="Delete" onAction={() => edits.delete(path)}>
            <Trash2 aria-hidden /> <span className="truncate">Delete {path}</span>
          </MenuItem>
        </Menu>
      </MenuTrigger>
      {asking === "add" && (
        <NameDialog
          title="New file"
          label="Path"
          action="Add"
          hint={`Such as \`forms${extension}\`, \`templates/about.html\` or \`static/site.css\`.`}
          onSubmit={(typed) => edits.add(typed)}
          onClose={() => ask(null)}
        />
      )}
      {asking === "rename" && (
        <NameDialog
          title="Rename the file"
          label="Path"
          action="Rename"
          hint="Code that names this file is not changed."
          initial={path}
          onSubmit={(typed) => edits.rename(path, typed)}
          onClose={() => ask(null)}
        />
      )}
    </>
  );
}

/** `onGone` must give the focus a new place, since the button that had it goes with the notice. */
export function FileEditNotice({ edits, onGone }: { edits: FileEdits; onGone(): void }): ReactNode {
  const last = useStore(edits.store, (state) => state.last);
  const current = useStore(edits.session.work.store, ({ files }) => files === last?.after);
  const ending = (action: () => void) => (): void => {
    action();
    onGone();
  };
  const actions = (
    <>
      <Button size="sm" onPress={ending(() => edits.undo())}>
        Undo
      </Button>
      <Button size="sm" variant="ghost" onPress={ending(() => edits.dismiss())}>
        Dismiss
      </Button>
    </>
  );
  return (
    <div aria-live="polite">
      {last && current && (
        <Notice tone="accent" actions={actions}>
          <Ticked text={last.told} />
        </Notice>
      )}
    </div>
  );
}
