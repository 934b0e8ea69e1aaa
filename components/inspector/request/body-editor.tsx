import { Paperclip } from "lucide-react";
import type { ReactNode } from "react";
import { FileTrigger } from "react-aria-components";
import { Button } from "@/components/ui/button";
import { Input, TextArea } from "@/components/ui/fields";
import { decodeUtf8OrNull } from "@/runtime/protocol/bytes";
import { LIMITS, megabytes } from "@/runtime/protocol/limits";
import type { Part, Upload } from "@/runtime/visitor/types";
import { useInspector, useInspectorState } from "../context";
import { Choice } from "../parts/choice";
import { byteSize } from "../parts/format";
import type { BodyKind } from "../store/draft";
import { RowsEditor } from "./rows-editor";

const KINDS: [BodyKind, string][] = [
  ["none", "None"],
  ["form", "Form"],
  ["multipart", "Multipart"],
  ["json", "JSON"],
  ["raw", "Raw"],
];

function jsonFault(text: string): string | null {
  try {
    if (text.trim() !== "") JSON.parse(text);
    return null;
  } catch {
    return "This is not valid JSON. It is sent as it is written.";
  }
}

export function BodyEditor(): ReactNode {
  const store = useInspector();
  const { method, bodyKind, parts, json, raw } = useInspectorState((state) => state.draft);
  const choose = (kind: BodyKind): void =>
    store.editDraft(method === "GET" && kind !== "none" ? { bodyKind: kind, method: "POST" } : { bodyKind: kind });
  const attach = (uploads: Upload[]): void =>
    store.editDraft({ parts: [...store.getState().draft.parts, ...uploads.map((upload): Part => ["file", upload])] });
  const takeAsBody = ([upload]: Upload[]): void =>
    upload && store.editDraft({ raw: { type: upload.type, content: decodeUtf8OrNull(upload.bytes) ?? upload.bytes } });

  return (
    <div className="grid gap-1.5">
      <div className="flex min-h-7 flex-wrap items-center justify-between gap-1">
        <Choice label="Kind of body" value={bodyKind} options={KINDS} onChange={choose} />
        {bodyKind === "multipart" && <FilePicker label="Attach files" multiple onPick={attach} />}
        {bodyKind === "raw" && <FilePicker label="Use a file" multiple={false} onPick={takeAsBody} />}
      </div>
      {(bodyKind === "form" || bodyKind === "multipart") && (
        <RowsEditor<Upload> noun="Field" rows={parts} onChange={(rows) => store.editDraft({ parts: rows })} />
      )}
      {bodyKind === "form" && parts.some(([, value]) => typeof value !== "string") && (
        <p className="px-1 text-warn text-xs">
          A plain form sends only a file’s name. Choose Multipart to send its content.
        </p>
      )}
      {bodyKind === "json" && (
        <>
          <TextArea
            aria-label="JSON body"
            rows={3}
            placeholder={'{"name": "Ada"}'}
            value={json}
            onChange={(event) => store.editDraft({ json: event.target.value })}
            className="font-mono"
          />
          <p className="min-h-4 px-1 text-muted text-xs">{jsonFault(json)}</p>
        </>
      )}
      {bodyKind === "raw" && (
        <>
          <Input
            aria-label="Content type"
            placeholder="Content-Type"
            value={raw.type}
            onChange={(event) => store.editDraft({ raw: { ...raw, type: event.target.value } })}
            className="h-7! font-mono"
          />
          <TextArea
            aria-label="Raw body"
            rows={2}
            placeholder={
              typeof raw.content === "string"
                ? ""
                : `${byteSize(raw.content.length)} that are not text. Type to replace them.`
            }
            value={typeof raw.content === "string" ? raw.content : ""}
            onChange={(event) => store.editDraft({ raw: { ...raw, content: event.target.value } })}
            className="font-mono"
          />
        </>
      )}
    </div>
  );
}

function FilePicker(props: { label: string; multiple: boolean; onPick(uploads: Upload[]): void }): ReactNode {
  const store = useInspector();

  async function read(files: File[]): Promise<void> {
    const large = files.find(({ size }) => size > LIMITS.requestBytes);
    const limit = megabytes(LIMITS.requestBytes);
    if (large)
      return store.setState({ refusal: `\`${large.name}\` is larger than the limit of ${limit} for a request.` });
    const toUpload = async (file: File): Promise<Upload> => ({
      filename: file.name,
      type: file.type || "application/octet-stream",
      bytes: new Uint8Array(await file.arrayBuffer()),
    });
    await Promise.all(files.map(toUpload)).then(props.onPick, () =>
      store.setState({ refusal: "The file could not be read. It may have been moved or changed." }),
    );
  }

  return (
    <FileTrigger allowsMultiple={props.multiple} onSelect={(files) => read([...(files ?? [])])}>
      <Button size="sm">
        <Paperclip aria-hidden />
        {props.label}
      </Button>
    </FileTrigger>
  );
}
