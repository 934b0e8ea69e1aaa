import { FileArchive, FolderOpen } from "lucide-react";
import { type ReactNode, useState } from "react";
import { FileTrigger } from "react-aria-components";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Code } from "@/components/ui/text";
import { type Imported, importFolder, importZip } from "@/progress/transfer/import-project";
import { RefusalNotice, reasonOf } from "./refusal-notice";

type Props = { onImport(imported: Imported): void; onClose(): void };

export function ImportDialog({ onImport, onClose }: Props): ReactNode {
  const [reason, setReason] = useState<string | null>(null);
  const take = (reading: Promise<Imported>): void => {
    setReason(null);
    reading.then(onImport, (error) => setReason(reasonOf(error)));
  };
  return (
    <Dialog title="Import a project" onClose={onClose}>
      <div className="grid grid-cols-1 gap-4">
        <p>
          Choose a project that you downloaded here, or any with a <Code>urls.py</Code> or <Code>urls.ts</Code>. It
          opens beside your other projects, and is not uploaded.
        </p>
        {reason && <RefusalNotice reason={reason} />}
        <div className="flex flex-wrap justify-end gap-2">
          <FileTrigger acceptDirectory onSelect={(files) => files && take(importFolder([...files]))}>
            <Button>
              <FolderOpen aria-hidden /> Choose a folder
            </Button>
          </FileTrigger>
          <FileTrigger acceptedFileTypes={[".zip"]} onSelect={(files) => files?.[0] && take(importZip(files[0]))}>
            <Button variant="primary">
              <FileArchive aria-hidden /> Choose a zip
            </Button>
          </FileTrigger>
        </div>
      </div>
    </Dialog>
  );
}
