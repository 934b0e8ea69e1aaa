import { Download } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Notice, Spinner } from "@/components/ui/feedback";
import { saveFile } from "@/components/ui/save-file";
import { Code, Ticked } from "@/components/ui/text";
import { enginePool } from "@/components/workbench/session/browser-pool";
import { COMMANDS, folderName, writeProjectZip } from "@/progress/transfer/project-zip";
import type { Snapshot } from "@/progress/transfer/share-link";
import { describeProblem } from "@/runtime/protocol/problem";
import { problemOf } from "@/runtime/sandbox/failure";

type Packed = { zip: Uint8Array; warning: string | null };

/** Whatever goes wrong, the learner still gets their files. */
async function pack(snapshot: Snapshot): Promise<Packed> {
  if (snapshot.language === "typescript") return { zip: writeProjectZip(snapshot), warning: null };
  try {
    const clock = { now: Date.now(), frozen: false };
    const { files, problem } = await enginePool.withSpare("django", snapshot, (server) => server.scaffold(clock));
    const warning =
      problem &&
      `The zip has no migrations, because Django could not make them. ${describeProblem({ ...problem, advice: "" })}`;
    return { zip: writeProjectZip(snapshot, files), warning };
  } catch (error) {
    const warning = `The zip has only your own files, without \`manage.py\`. ${problemOf(error).message}`;
    return { zip: writeProjectZip(snapshot), warning };
  }
}

export function DownloadDialog({ snapshot, onClose }: { snapshot: Snapshot; onClose(): void }): ReactNode {
  const [packed, setPacked] = useState<Packed | null>(null);
  const folder = folderName(snapshot.name);
  const python = snapshot.language === "python";

  useEffect(() => {
    let wanted = true;
    void pack(snapshot).then((result) => wanted && setPacked(result));
    return () => {
      wanted = false;
    };
  }, [snapshot]);

  return (
    <Dialog title="Download the project" onClose={onClose}>
      <div className="grid grid-cols-1 gap-3">
        <p>
          {python
            ? "A whole Django project, with its migrations and starting rows. Unpack it, and run:"
            : "Your code and a scenario of requests, for Roundtrip's command line. Unpack it, and run:"}
        </p>
        <pre className="wrap-anywhere whitespace-pre-wrap rounded-md bg-sunken px-3 py-2.5 font-mono text-ink text-sm/6">
          {[`cd ${folder}`, ...COMMANDS[snapshot.language]].join("\n")}
        </pre>
        <p className="text-muted text-sm">
          Your files are in <Code>app/</Code>. The playground imports the zip again.
        </p>
        {packed?.warning && (
          <Notice tone="warn" role="alert" className="rounded-md">
            <Ticked text={packed.warning} />
          </Notice>
        )}
        <div className="flex flex-wrap items-center justify-end gap-3">
          <p role="status" className="mr-auto flex items-center gap-2 text-muted text-sm">
            {packed ? (
              `Ready, ${Math.ceil(packed.zip.length / 1000)} KB`
            ) : (
              <>
                <Spinner /> {python ? "Django is making the migrations…" : "Packing…"}
              </>
            )}
          </p>
          <Button
            variant="primary"
            isDisabled={!packed}
            onPress={() => packed && saveFile(`${folder}.zip`, packed.zip, "application/zip")}
          >
            <Download aria-hidden /> Save the zip
          </Button>
        </div>
      </div>
    </Dialog>
  );
}
