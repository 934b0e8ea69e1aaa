import { Download as DownloadIcon, X } from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { Button, IconButton } from "@/components/ui/button";
import { Notice } from "@/components/ui/feedback";
import { Input } from "@/components/ui/fields";
import { saveFile } from "@/components/ui/save-file";
import { useInspector, useInspectorState } from "../context";
import { byteSize } from "../parts/format";
import type { PageDialog } from "../store/state";

export function PreviewNotices(): ReactNode {
  const store = useInspector();
  const download = useInspectorState((state) => state.preview.download);
  const notice = useInspectorState((state) => state.preview.notice);
  return (
    <>
      {notice && (
        <Notice tone="warn" role="alert" className="shrink-0 border-b">
          {notice}
        </Notice>
      )}
      {download && (
        <div role="status" className="flex shrink-0 items-center gap-2 border-b bg-accent-soft py-1 pr-1 pl-3 text-ink">
          <DownloadIcon aria-hidden className="size-4 shrink-0 text-accent" />
          <span className="mr-auto min-w-0 truncate">
            Download: <strong className="font-medium">{download.name}</strong>, {byteSize(download.bytes.length)}
          </span>
          <Button size="sm" onPress={() => saveFile(download.name, download.bytes, "application/octet-stream")}>
            Save
          </Button>
          <IconButton icon={X} label="Dismiss" onPress={() => store.previewTab().update({ download: null })} />
        </div>
      )}
    </>
  );
}

/** What a browser would ask in a dialog of its own, drawn over the page. */
export function PreviewQuestion(): ReactNode {
  const store = useInspector();
  const resubmit = useInspectorState((state) => state.preview.resubmit);
  const dialog = useInspectorState((state) => state.preview.dialogs[0]);
  if (!resubmit) return dialog && <ScriptDialog key={dialog.id} dialog={dialog} />;
  const answer = (confirmed: boolean) => () => store.previewTab().answerResubmit(confirmed);
  return (
    <Card title="Submit the form again?" onOk={answer(true)} okText="Submit again" onCancel={answer(false)}>
      This page is the answer to a POST. Loading it again repeats the request, and whatever the request did.
    </Card>
  );
}

function ScriptDialog({ dialog: { id, kind, host, message, answer } }: { dialog: PageDialog }): ReactNode {
  const store = useInspector();
  const [text, setText] = useState("");
  const close = (value: string | null) => () => store.previewTab().closeDialog(id, value);
  return (
    <Card title={`${host} says`} okText="OK" onOk={close(text)} onCancel={answer ? close(null) : undefined}>
      <p className="wrap-anywhere whitespace-pre-wrap">{message}</p>
      {kind === "prompt" && answer && (
        <Input
          aria-label="Your answer"
          value={text}
          onChange={(event) => setText(event.target.value)}
          className="mt-2 w-full"
        />
      )}
      {kind !== "alert" && !answer && (
        <p className="mt-2 text-muted text-xs">
          The preview cannot pause a script, so this one went on as if you had cancelled.
        </p>
      )}
    </Card>
  );
}

type CardProps = { title: string; okText: string; onOk(): void; onCancel?(): void; children: ReactNode };

function Card({ title, okText, onOk, onCancel, children }: CardProps): ReactNode {
  const card = useRef<HTMLFormElement>(null);
  useEffect(() => {
    // A page's timer must not pull the cursor out of the editor.
    const before = document.activeElement;
    if (!(before instanceof HTMLElement) || !card.current?.closest("[role=tabpanel]")?.contains(before)) return;
    card.current.querySelector<HTMLElement>("input, [type=submit]")?.focus();
    return () => before.focus();
  }, []);
  return (
    <div className="absolute inset-0 flex items-start justify-center bg-black/25 p-2">
      <form
        ref={card}
        role="alertdialog"
        aria-label={title}
        onSubmit={(event) => {
          event.preventDefault();
          onOk();
        }}
        onKeyDown={(event) => event.key === "Escape" && (onCancel ?? onOk)()}
        className="grid max-h-full w-full max-w-sm gap-1.5 overflow-auto rounded-lg border bg-raised p-3 shadow-pop"
      >
        <p className="font-semibold text-ink">{title}</p>
        <div role="alert">{children}</div>
        <div className="mt-1 flex justify-end gap-1.5">
          {onCancel && (
            <Button size="sm" onPress={onCancel}>
              Cancel
            </Button>
          )}
          <Button size="sm" type="submit" variant="primary" className="min-w-14">
            {okText}
          </Button>
        </div>
      </form>
    </div>
  );
}
