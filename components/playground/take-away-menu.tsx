import { Download, Ellipsis, FlaskConical } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { IconButton } from "@/components/ui/button";
import { Menu, MenuItem, MenuTrigger } from "@/components/ui/menu";
import type { Session } from "@/components/workbench/session/session";
import { library } from "@/progress/browser";
import type { Snapshot } from "@/progress/transfer/share-link";
import { DownloadDialog } from "./download-dialog";
import { projectPath } from "./project-path";
import { draftOf, snapshotOf } from "./snapshot";

/** The ways out of a lesson, for its code. */
export function TakeAwayMenu({ session }: { session: Session }): ReactNode {
  const router = useRouter();
  const [download, setDownload] = useState<Snapshot | null>(null);
  return (
    <>
      <MenuTrigger>
        <IconButton icon={Ellipsis} label="Take this code further" />
        <Menu>
          <MenuItem
            textValue="Open in the playground"
            onAction={() => router.push(projectPath(library.add(draftOf(session))))}
          >
            <FlaskConical aria-hidden /> Open in the playground
          </MenuItem>
          <MenuItem textValue="Download the project" onAction={() => setDownload(snapshotOf(session))}>
            <Download aria-hidden /> Download the project
          </MenuItem>
        </Menu>
      </MenuTrigger>
      {download && <DownloadDialog snapshot={download} onClose={() => setDownload(null)} />}
    </>
  );
}
