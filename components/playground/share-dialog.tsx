import { Check, Copy } from "lucide-react";
import { type ReactNode, useMemo, useRef, useState } from "react";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/feedback";
import { Input } from "@/components/ui/fields";
import { Ticked } from "@/components/ui/text";
import { type Snapshot, writeShareFragment } from "@/progress/transfer/share-link";
import { LANGUAGE_NAMES } from "@/runtime/protocol/project";
import { siteUrl } from "@/runtime/protocol/site-url";
import { reasonOf } from "./refusal-notice";

function linkTo(snapshot: Snapshot): { link: string } | { reason: string } {
  try {
    return { link: siteUrl(`playground/${writeShareFragment(snapshot)}`) };
  } catch (error) {
    return { reason: reasonOf(error) };
  }
}

function CopyableLink({ link }: { link: string }): ReactNode {
  const field = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState<"copied" | "refused" | null>(null);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(link);
      setOutcome("copied");
    } catch {
      field.current?.focus();
      setOutcome("refused");
    }
  }

  return (
    <>
      <div className="flex gap-2">
        <Input
          ref={field}
          readOnly
          aria-label="Link"
          value={link}
          onFocus={(event) => event.target.select()}
          className="flex-1 font-mono"
        />
        <Button autoFocus variant="primary" onPress={copy}>
          {outcome === "copied" ? <Check aria-hidden /> : <Copy aria-hidden />} Copy
        </Button>
      </div>
      <p role="status" className="text-muted text-sm">
        {outcome === null && `${link.length.toLocaleString("en")} characters. Later edits need a new link.`}
        {outcome === "copied" && "The link is copied."}
        {outcome === "refused" && "This browser does not let the page copy. The link is selected for you to copy."}
      </p>
    </>
  );
}

export function ShareDialog({ snapshot, onClose }: { snapshot: Snapshot; onClose(): void }): ReactNode {
  const made = useMemo(() => linkTo(snapshot), [snapshot]);
  return (
    <Dialog title="Share the project" onClose={onClose}>
      {"reason" in made ? (
        <Notice tone="bad" role="alert" className="rounded-md">
          <Ticked text={made.reason} />
        </Notice>
      ) : (
        <div className="grid grid-cols-1 gap-3">
          <p>
            The link itself holds your {LANGUAGE_NAMES[snapshot.language]} code, so nothing is uploaded. Whoever opens
            it can read the code before they run it.
          </p>
          <CopyableLink link={made.link} />
        </div>
      )}
    </Dialog>
  );
}
