import { concatBytes, encodeUtf8 } from "../../../protocol/bytes";
import { BytesIO } from "../../io";
import { lackMembers } from "../../python/absent-names";
import { isText, py } from "../../python/values";

const DEFAULT_CHUNK_SIZE = 64 * 1024;

/** Bytes with a name, which can be read like a file. */
export class File {
  constructor(
    readonly file: BytesIO,
    public name: string | null = null,
  ) {}

  /** @internal */
  static of(content: { chunks(): Iterable<Uint8Array> }, name: string): File {
    return new File(new BytesIO(concatBytes([...content.chunks()])), name);
  }

  /** In bytes. */
  get size(): number {
    return this.file.getvalue().length;
  }

  /** The next `size` bytes, or all that are left. */
  read(size: number | null = -1): Uint8Array {
    return this.file.read(size);
  }

  readline(): Uint8Array {
    return this.file.readline();
  }

  seek(offset: number, whence: 0 | 1 | 2 = 0): number {
    return this.file.seek(offset, whence);
  }

  tell(): number {
    return this.file.tell();
  }

  /** The whole content from its start, piece by piece. */
  *chunks(chunkSize = DEFAULT_CHUNK_SIZE): Generator<Uint8Array> {
    this.seek(0);
    for (let chunk = this.read(chunkSize); chunk.length > 0; chunk = this.read(chunkSize)) yield chunk;
  }

  /** Whether `chunks` gives more than one piece. */
  multipleChunks(chunkSize = DEFAULT_CHUNK_SIZE): boolean {
    return this.size > chunkSize;
  }

  /** The remaining lines. */
  readlines(): Uint8Array[] {
    return [...this.file];
  }

  /** Goes back to the start. */
  open(): this {
    this.seek(0);
    return this;
  }

  close(): void {
    this.file.close();
  }

  /** A loop over a file gives its lines. */
  [Symbol.iterator](): Iterator<Uint8Array> {
    return this.open().file[Symbol.iterator]();
  }

  toString(): string {
    return this.name ?? "";
  }

  /** @internal */
  [py.bool](): boolean {
    return Boolean(this.name);
  }

  /** @internal */
  [py.len](): number {
    return this.size;
  }

  /** @internal */
  [py.repr](): string {
    return `<${this.constructor.name}: ${String(this) || "None"}>`;
  }
}

/** A file made from text or bytes that you already hold: `row.file.save("notes.txt", new ContentFile("…"))`. */
export class ContentFile extends File {
  constructor(content: string | Uint8Array, options: { name?: string | null } | string = {}) {
    super(
      new BytesIO(isText(content) ? encodeUtf8(String(content)) : content),
      typeof options === "string" ? options : options.name,
    );
  }

  override close(): void {}

  override toString(): string {
    return "Raw content";
  }

  /** @internal */
  override [py.bool](): boolean {
    return true;
  }
}

lackMembers(
  File,
  `DEFAULT_CHUNK_SIZE closed encoding fileno flush isatty newlines readable readinto seekable truncate writable
  write writelines`,
);
