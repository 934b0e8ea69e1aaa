import { concatBytes, encodeUtf8 } from "../../protocol/bytes";
import { decode } from "../python/codecs";
import { isIterable, isText, list } from "../python/values";
import { HttpResponseBase, type ResponseOptions } from "./response-base";

export { HttpResponseBase };

/** A response whose whole body is known: `new HttpResponse("Hello", { contentType: "text/plain" })`. */
export class HttpResponse extends HttpResponseBase {
  #pieces: Uint8Array[];
  #text: string | null = null;

  /** `content` is text, bytes, or an iterable whose items are joined. Anything else is turned into text. */
  constructor(content: unknown = "", options: ResponseOptions = {}) {
    super(options);
    this.#pieces = [this.#bytesOf(content)];
  }

  #bytesOf(content: unknown): Uint8Array {
    if (content instanceof Promise)
      throw new TypeError("The content of a response is a Promise. Did you forget await?");
    const isOnePiece = isText(content) || content instanceof Uint8Array || !isIterable(content);
    return isOnePiece ? this.makeBytes(content) : concatBytes(list(content).map((piece) => this.makeBytes(piece)));
  }

  /** The body as bytes. You can set it to anything that the constructor takes. */
  get content(): Uint8Array {
    return this.#pieces.length === 1 ? (this.#pieces[0] as Uint8Array) : concatBytes(this.#pieces);
  }

  set content(content: unknown) {
    this.#text = null;
    this.#pieces = [this.#bytesOf(content)];
  }

  /** The body as text. As in Django it is worked out once, so it does not show a later `write`. */
  get text(): string {
    this.#text ??= decode(this.content, this.charset || "utf-8");
    return this.#text;
  }

  /** Adds to the end of the body. */
  override write(content: unknown): void {
    this.#pieces.push(this.makeBytes(content));
  }

  /** The length of the body in bytes. */
  override tell(): number {
    return this.content.length;
  }

  /** The body as bytes, the same as `content`. */
  getvalue(): Uint8Array {
    return this.content;
  }

  /** The headers, an empty line and the body. */
  serialize(): Uint8Array {
    return concatBytes([this.serializeHeaders(), encodeUtf8("\r\n\r\n"), this.content]);
  }

  /** A loop over a response gives the pieces of its body. */
  [Symbol.iterator](): Iterator<Uint8Array> {
    return this.#pieces[Symbol.iterator]();
  }

  override writable(): boolean {
    return true;
  }
}
