import { concatBytes, fromBase64, toBase64 } from "../protocol/bytes";
import type { ResponseHead, WireRequest } from "../protocol/http";
import type { EngineEvent, Reply, Transport } from "../protocol/reply";

// `fetch` will not carry Cookie, Host or Origin out, nor Set-Cookie back, nor every method. So the simulated
// request is the body of the real one, and the answer is a line of JSON for each event, then one for the reply.

type Line =
  | Exclude<EngineEvent, { type: "chunk" }>
  | { type: "chunk"; base64: string }
  | { type: "reply"; reply: Omit<Reply, "response">; head: ResponseHead | null };

export function packRequest(request: WireRequest): string {
  return JSON.stringify({ ...request, body: toBase64(request.body) });
}

export function unpackRequest(text: string): WireRequest {
  const packed: Omit<WireRequest, "body"> & { body: string } = JSON.parse(text);
  return { ...packed, body: fromBase64(packed.body) };
}

/** Sends `request`, and streams what comes of it. */
export function packReply(transport: Transport, request: WireRequest): ReadableStream<Uint8Array> {
  const encoder = new TextEncoder();
  let open = true;
  return new ReadableStream({
    start(stream) {
      let lines = "";
      const flush = (): void => {
        if (open && lines) stream.enqueue(encoder.encode(lines));
        lines = "";
      };
      // Each write crosses to the service worker and back, so events that come together travel together.
      const write = (line: Line): void => {
        if (!lines) setTimeout(flush, 10);
        lines += `${JSON.stringify(line)}\n`;
      };
      void transport(request, (event) => {
        write(event.type === "chunk" ? { type: "chunk", base64: toBase64(event.bytes) } : event);
      }).then(({ response, ...reply }) => {
        const head = response && { status: response.status, reason: response.reason, headers: response.headers };
        write({ type: "reply", reply, head });
        flush();
        if (open) stream.close();
      });
    },
    cancel() {
      open = false;
    },
  });
}

/** Rejects when the stream ends before the reply. */
export async function unpackReply(
  stream: ReadableStream<Uint8Array>,
  onEvent?: (event: EngineEvent) => void,
): Promise<Reply> {
  const reader = stream.getReader();
  const decoder = new TextDecoder();
  const body: Uint8Array[] = [];
  let unfinished = "";
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    const texts = decoder.decode(part.value, { stream: true }).split("\n");
    texts[0] = unfinished + texts[0];
    unfinished = texts.pop() ?? "";
    for (const text of texts) {
      const line: Line = JSON.parse(text);
      if (line.type === "reply")
        return { ...line.reply, response: line.head && { ...line.head, body: concatBytes(body) } };
      const event: EngineEvent = line.type === "chunk" ? { type: "chunk", bytes: fromBase64(line.base64) } : line;
      if (event.type === "chunk") body.push(event.bytes);
      onEvent?.(event);
    }
  }
  throw new Error("The service worker's answer was cut short.");
}
