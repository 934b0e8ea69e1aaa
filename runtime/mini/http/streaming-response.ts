import { concatBytes } from "../../protocol/bytes";
import { AttributeError } from "../python/errors";
import { isIterable, isPlainObject, typeName } from "../python/values";
import { HttpResponseBase, type ResponseOptions } from "./response-base";

/** The pieces of a body: text or bytes, from an array, a generator or an async generator. */
export type Chunks = Iterable<unknown> | AsyncIterable<unknown>;

/** A response that is sent piece by piece, as a generator yields them. It has no `Content-Length`. */
export class StreamingHttpResponse extends HttpResponseBase {
  override readonly streaming: boolean = true;
  /** Whether the pieces come from an async iterable. */
  isAsync = false;

  #source!: Iterator<unknown> | AsyncIterator<unknown>;

  constructor(streamingContent: Chunks = [], options: ResponseOptions = {}) {
    super(options);
    this.streamingContent = streamingContent;
  }

  /** The pieces that have not been sent yet, as bytes. They can be read only once. */
  get streamingContent(): Iterable<Uint8Array> | AsyncIterable<Uint8Array> {
    // Taken now, so that a middleware can wrap these pieces and set the result as the new content.
    const source = this.#source;
    return this.isAsync
      ? this.#encodeLater(source as AsyncIterator<unknown>)
      : this.#encode(source as Iterator<unknown>);
  }

  set streamingContent(chunks: Chunks) {
    this.isAsync = Symbol.asyncIterator in Object(chunks);
    if (this.isAsync) this.#source = (chunks as AsyncIterable<unknown>)[Symbol.asyncIterator]();
    else if (isIterable(chunks)) {
      this.#source = (
        isPlainObject(chunks) && !(Symbol.iterator in chunks) ? Object.keys(chunks) : (chunks as Iterable<unknown>)
      )[Symbol.iterator]();
    } else {
      const error = new TypeError(`'${typeName(chunks)}' object is not an async iterable`);
      const advice = "Call the generator function, and pass what it returns.";
      throw typeof chunks === "function" ? Object.assign(error, { advice }) : error;
    }
    const source = this.#source;
    this.closeLater(chunks);
    if (!this.isAsync) this.closeLater({ close: () => source.return?.() });
  }

  *#encode(source: Iterator<unknown>): Generator<Uint8Array> {
    for (let step = source.next(); !step.done; step = source.next()) yield this.makeBytes(step.value);
  }

  async *#encodeLater(source: AsyncIterator<unknown>): AsyncGenerator<Uint8Array> {
    for (let step = await source.next(); !step.done; step = await source.next()) yield this.makeBytes(step.value);
  }

  /** A stream has no whole body, so reading this throws. */
  get content(): never {
    throw new AttributeError(
      `This ${this.constructor.name} instance has no \`content\` attribute. Use \`streaming_content\` instead.`,
    );
  }

  /** A stream has no whole body, so reading this throws. */
  get text(): never {
    throw new AttributeError(`This ${this.constructor.name} instance has no \`text\` attribute.`);
  }

  /** A loop over a response gives the pieces of its body. For async pieces, loop over `streamingContent`. */
  [Symbol.iterator](): Iterator<Uint8Array> {
    if (this.isAsync) throw new TypeError("These pieces are async. Use `for await` on `streamingContent`.");
    return (this.streamingContent as Iterable<Uint8Array>)[Symbol.iterator]();
  }

  /** Reads all the pieces and joins them. None is left to send afterwards. */
  getvalue(): Uint8Array {
    if (this.isAsync) throw new TypeError("can only join an iterable");
    return concatBytes([...(this.streamingContent as Iterable<Uint8Array>)]);
  }
}
