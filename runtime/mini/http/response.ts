import { concatBytes } from "../../protocol/bytes";
import { decode } from "../python/codecs";
import { isIterable, isText, list } from "../python/values";
import { HttpResponseBase, type ResponseOptions } from "./response-base";

export { HttpResponseBase };

/** A response whose whole body is known: `new HttpResponse("Hello", { contentType: "text/plain" })`. */
export class HttpResponse extends HttpResponseBase {
  #pieces: Uint8Array[];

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
    if (this.#pieces.length > 1) this.#pieces = [concatBytes(this.#pieces)];
    return this.#pieces[0] as Uint8Array;
  }

  set content(content: unknown) {
    this.#pieces = [this.#bytesOf(content)];
  }

  /** The body as text. */
  get text(): string {
    return decode(this.content, this.charset || "utf-8");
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

  override writable(): boolean {
    return true;
  }
}
