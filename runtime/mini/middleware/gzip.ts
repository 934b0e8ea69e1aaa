import { Gzip, gzipSync } from "fflate";
import { concatBytes } from "../../protocol/bytes";
import type { HttpRequest, HttpResponse, HttpResponseBase, StreamingHttpResponse } from "../http";
import { patchVaryHeaders } from "../utils/cache/vary";
import { MiddlewareMixin } from "../utils/deprecation";

const SHORTEST_WORTH_COMPRESSING = 200;

type Options = { level: 6; mtime: 0; filename: string };

function* compressInOrder(chunks: Iterable<Uint8Array>, options: Options): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const stream = new Gzip(options, (bytes) => void ready.push(bytes));
  for (const chunk of chunks) {
    stream.push(chunk);
    if (ready.length > 0) yield concatBytes(ready.splice(0));
  }
  stream.push(new Uint8Array(), true);
  yield concatBytes(ready);
}

async function* compressEach(chunks: AsyncIterable<Uint8Array>, options: Options): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) yield gzipSync(chunk, options);
}

/** Returns whether the body was replaced. */
function compress(response: HttpResponseBase, options: Options): boolean {
  if (response.streaming) {
    const stream = response as StreamingHttpResponse;
    const chunks = stream.streamingContent;
    stream.streamingContent =
      Symbol.asyncIterator in chunks ? compressEach(chunks, options) : compressInOrder(chunks, options);
    response.remove("Content-Length");
    return true;
  }
  const whole = response as HttpResponse;
  const compressed = gzipSync(whole.content, options);
  if (compressed.length >= whole.content.length) return false;
  whole.content = compressed;
  response.set("Content-Length", String(compressed.length));
  return true;
}

/** Compresses bodies of 200 bytes or more, for clients whose `Accept-Encoding` names gzip. */
export class GZipMiddleware extends MiddlewareMixin {
  /** Up to this much padding hides the compressed length, from which an attacker could guess a page's secrets. */
  maxRandomBytes = 100;

  override processResponse(request: HttpRequest, response: HttpResponseBase): HttpResponseBase {
    const isShort = !response.streaming && (response as HttpResponse).content.length < SHORTEST_WORTH_COMPRESSING;
    if (isShort || response.has("Content-Encoding")) return response;
    patchVaryHeaders(response, ["Accept-Encoding"]);
    if (!/\bgzip\b/.test(request.META.get("HTTP_ACCEPT_ENCODING", ""))) return response;

    const filename = "a".repeat(Math.floor(Math.random() * this.maxRandomBytes));
    if (!compress(response, { level: 6, mtime: 0, filename })) return response;
    // The bytes are no longer those that a strong ETag vouched for.
    const etag = response.get("ETag");
    if (etag?.startsWith('"')) response.set("ETag", `W/${etag}`);
    response.set("Content-Encoding", "gzip");
    return response;
  }
}
