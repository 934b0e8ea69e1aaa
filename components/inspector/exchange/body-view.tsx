// biome-ignore-all lint/suspicious/noArrayIndexKey: these lines may repeat, and have no identity but their position
import { memo, type ReactNode, useMemo, useState } from "react";
import { Button } from "@/components/ui/button";
import { decodeUtf8 } from "@/runtime/protocol/bytes";
import type { Header } from "@/runtime/protocol/http";
import type { ChunkArrival } from "@/runtime/protocol/reply";
import { mediaType, responseBytes, responseText } from "@/runtime/visitor/content";
import { Capped } from "../parts/capped";
import { Choice } from "../parts/choice";
import { byteSize, duration } from "../parts/format";
import { chunkTexts, hexDump, imageUrl, isJson, layOutJson } from "./body-formats";

const FIRST_CHARACTERS = 20_000;
const FIRST_HEX_BYTES = 1024;
const PRE = "wrap-anywhere whitespace-pre-wrap px-3 font-mono text-ink text-xs leading-[1.125rem]";
const JSON_COLOURS = { key: "text-code-function", string: "text-code-string", literal: "text-code-number", plain: "" };

type Format = "Text" | "JSON" | "Image" | "Chunks" | "Hex";
type Message = { headers: Header[]; body: Uint8Array };
type Content = { raw: Uint8Array; bytes: Uint8Array; text: string | null; type: string; json: boolean };

export type Body = { content: Content | null; chunks: ChunkArrival[] | null; format: Format; picker: ReactNode };

function contentOf(message: Message | null): Content | null {
  if (!message || message.body.length === 0) return null;
  const type = mediaType(message.headers);
  const bytes = responseBytes(message);
  const text = responseText(message) ?? (/^(multipart|text)\//.test(type) ? decodeUtf8(bytes) : null);
  return { raw: message.body, bytes, text, type, json: /[/+]json$/.test(type) && text !== null && isJson(text) };
}

/** `formats` are joined by commas, so that the same ones make equal props. */
type PickerProps = { owner: string; formats: string; format: Format; onChange(format: Format): void };

const FormatPicker = memo(function FormatPicker({ owner, formats, format, onChange }: PickerProps): ReactNode {
  const options = formats.split(",").map((each) => [each as Format, each] as const);
  return <Choice label={`Show the ${owner} body as`} value={format} options={options} onChange={onChange} />;
});

/** The formats that suit a body, and the one chosen. Text comes before JSON, since lessons point at what was sent. */
export function useBody(message: Message | null, chunks: ChunkArrival[] | null, owner: string): Body {
  const content = useMemo(() => contentOf(message), [message]);
  const [chosen, setChosen] = useState<Format | null>(null);
  const readable = content !== null && content.text !== null;
  const suits: Record<Format, boolean> = {
    Image: content?.type.startsWith("image/") ?? false,
    Chunks: readable && content.bytes === content.raw && (chunks?.length ?? 0) > 1,
    Text: readable,
    JSON: content?.json ?? false,
    Hex: true,
  };
  const formats = (Object.keys(suits) as Format[]).filter((format) => suits[format]);
  const format = chosen && suits[chosen] ? chosen : (formats[0] ?? "Hex");
  const picker = content && (
    <FormatPicker owner={owner} formats={formats.join()} format={format} onChange={setChosen} />
  );
  return { content, chunks, format, picker };
}

export function BodyView({ body: { content, chunks, format } }: { body: Body }): ReactNode {
  if (!content) return null;
  const { raw, bytes, text, type } = content;
  return (
    <div className="pt-[1.125rem]">
      {bytes !== raw && format !== "Hex" && (
        <p className="px-3 pb-1 text-muted text-xs">
          Unpacked from gzip: {byteSize(raw.length)} became {byteSize(bytes.length)}. Hex shows what was sent.
        </p>
      )}
      {format === "Text" && <PlainText text={text ?? ""} />}
      {format === "JSON" && <Json text={text ?? ""} />}
      {format === "Hex" && <Hex bytes={raw} />}
      {format === "Image" && <Picture type={type} bytes={bytes} />}
      {format === "Chunks" && <Chunks body={raw} chunks={chunks ?? []} />}
    </div>
  );
}

function useLimit(first: number): [limit: number, more: ReactNode] {
  const [limit, setLimit] = useState(first);
  return [
    limit,
    <Button key="more" size="sm" className="mx-3 mt-2" onPress={() => setLimit(limit * 4)}>
      Show more of the body
    </Button>,
  ];
}

export function PlainText({ text }: { text: string }): ReactNode {
  const [limit, more] = useLimit(FIRST_CHARACTERS);
  return (
    <>
      <pre className={PRE}>{text.slice(0, limit)}</pre>
      {text.length > limit && more}
    </>
  );
}

function Json({ text }: { text: string }): ReactNode {
  const [limit, more] = useLimit(FIRST_CHARACTERS);
  const { pieces, cut } = useMemo(() => layOutJson(text, limit), [text, limit]);
  return (
    <>
      <pre className={PRE}>
        {pieces.map(({ kind, text: piece }, index) =>
          kind === "plain" ? (
            piece
          ) : (
            <span key={index} className={JSON_COLOURS[kind]}>
              {piece}
            </span>
          ),
        )}
      </pre>
      {cut && more}
    </>
  );
}

function Hex({ bytes }: { bytes: Uint8Array }): ReactNode {
  const [limit, more] = useLimit(FIRST_HEX_BYTES);
  return (
    <>
      <pre className={PRE}>{hexDump(bytes.subarray(0, limit))}</pre>
      {bytes.length > limit && more}
    </>
  );
}

export function Picture({ type, bytes }: { type: string; bytes: Uint8Array }): ReactNode {
  const url = useMemo(() => imageUrl(type, bytes), [type, bytes]);
  const [brokenUrl, setBrokenUrl] = useState<string | null>(null);
  if (brokenUrl === url)
    return (
      <p className="px-3 text-muted">The body says that it is {type}, but it is no image that a browser can draw.</p>
    );
  return (
    // biome-ignore lint/performance/noImgElement: the bytes are at hand, and there is nothing to optimise
    <img
      src={url}
      alt="The body"
      onError={() => setBrokenUrl(url)}
      className="mx-3 max-w-[calc(100%-1.5rem)] border bg-white"
    />
  );
}

function Chunks({ body, chunks }: { body: Uint8Array; chunks: ChunkArrival[] }): ReactNode {
  return (
    <Capped items={chunks} step={100} noun="chunks">
      {(shown) => (
        <ol aria-label="Chunks">
          {chunkTexts(body, shown).map(({ text, ms, length }, index) => (
            <li key={index} className="flex border-t border-dashed py-0.5">
              <pre className={`${PRE} min-w-0 flex-1`}>
                {text.slice(0, FIRST_CHARACTERS / 10)}
                {text.length > FIRST_CHARACTERS / 10 && "…"}
              </pre>{" "}
              <span className="shrink-0 pr-3 text-muted text-xs tabular-nums">
                {byteSize(length)} at {duration(ms)}
              </span>
            </li>
          ))}
        </ol>
      )}
    </Capped>
  );
}
