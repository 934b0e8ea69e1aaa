import { ValueError } from "./python/errors";
import { typeName } from "./python/values";

/** Bytes in memory that can be read and written like a file. Give one to `FileResponse` to send it as a download. */
export class BytesIO {
  #bytes: Uint8Array;
  #position = 0;
  closed = false;

  constructor(initial: Uint8Array = new Uint8Array()) {
    this.#bytes = BytesIO.#checked(initial);
  }

  static #checked(bytes: unknown): Uint8Array {
    if (bytes instanceof Uint8Array) return bytes;
    throw new TypeError(`a bytes-like object is required, not '${typeName(bytes)}'`);
  }

  get #content(): Uint8Array {
    if (this.closed) throw new ValueError("I/O operation on closed file.");
    return this.#bytes;
  }

  /** The next `size` bytes, or all that are left. Empty at the end. */
  read(size: number | null = -1): Uint8Array {
    const bytes = this.#content.slice(this.#position, size === null || size < 0 ? undefined : this.#position + size);
    this.#position += bytes.length;
    return bytes;
  }

  /** The next line with its newline, or at most `size` bytes of it. */
  readline(size: number | null = -1): Uint8Array {
    const newline = this.#content.indexOf(10, this.#position);
    const length = (newline < 0 ? this.#bytes.length : newline + 1) - this.#position;
    return this.read(Math.max(0, size === null || size < 0 ? length : Math.min(size, length)));
  }

  /** Writes at the current position, and returns how many bytes that was. */
  write(bytes: Uint8Array): number {
    const end = this.#position + BytesIO.#checked(bytes).length;
    const grown = new Uint8Array(Math.max(end, this.#content.length));
    grown.set(this.#bytes);
    grown.set(bytes, this.#position);
    this.#bytes = grown;
    this.#position = end;
    return bytes.length;
  }

  /** Moves to `offset`, counted from the start (0), from here (1) or from the end (2). */
  seek(offset: number, whence: 0 | 1 | 2 = 0): number {
    if (whence === 0 && offset < 0) throw new ValueError(`negative seek value ${offset}`);
    const origins = [0, this.#position, this.#content.length] as const;
    this.#position = Math.max(0, origins[whence] + offset);
    return this.#position;
  }

  tell(): number {
    return this.#position;
  }

  /** Everything, wherever the position is. */
  getvalue(): Uint8Array {
    return this.#content.slice();
  }

  close(): void {
    this.closed = true;
  }

  /** A loop over a file gives its lines. */
  *[Symbol.iterator](): Generator<Uint8Array> {
    for (let line = this.readline(); line.length > 0; line = this.readline()) yield line;
  }
}
