import { encodeUtf8 } from "../../../protocol/bytes";
import { REMOVED_APIS } from "../../../protocol/removed-apis";
import { BytesIO } from "../../io";
import { lackMembers, retire } from "../../python/absent-names";
import { NotInMini } from "../../python/errors";
import { py } from "../../python/values";
import { Dict } from "../../utils/datastructures";
import { SuspiciousFileOperation } from "../exceptions";
import { File } from "./base";

export type UploadDetails = {
  name: string;
  contentType?: string;
  fieldName?: string | null;
  contentTypeExtra?: Dict<string>;
};

const MAX_NAME_LENGTH = 255;
const CHUNK_BYTES = 64 * 1024;

function checkedName(given: string): string {
  const name = given.replace(/^.*\//s, "");
  if (/^\.{0,2}$/.test(name)) throw new SuspiciousFileOperation(`Could not derive file name from '${name}'`);
  if ([...name].length <= MAX_NAME_LENGTH) return name;
  const [, stem = name, extension = ""] = /^(\.*[^.].*)(\.[^.]*)$/s.exec(name) ?? [];
  const ending = [...extension].slice(0, MAX_NAME_LENGTH);
  return [...[...stem].slice(0, MAX_NAME_LENGTH - ending.length), ...ending].join("");
}

/** A file in `request.FILES`. Its name and its type are whatever the visitor's browser claims, so trust neither. */
export class UploadedFile extends File {
  /** Its name on the visitor's computer, without the folders. */
  declare name: string;
  /** The type that the browser declared, such as `"image/png"`. */
  readonly contentType: string;
  /** The parameters of that type. Django gives their values as bytes. */
  readonly contentTypeExtra: Dict<Uint8Array>;
  /** The charset that the browser declared, as bytes; usually `null`. */
  readonly charset: Uint8Array | null;
  /** The name of the form's field. */
  readonly fieldName: string | null;
  readonly #size: number;

  constructor(content: Uint8Array, { name, contentType = "", fieldName = null, contentTypeExtra }: UploadDetails) {
    super(new BytesIO(content), checkedName(name));
    this.#size = content.length;
    this.contentType = contentType;
    this.contentTypeExtra = new Dict(
      contentTypeExtra?.items().map(([key, value]) => [key, encodeUtf8(value)] as const),
    );
    this.charset = this.contentTypeExtra.get("charset");
    this.fieldName = fieldName;
  }

  /** Its length in bytes. */
  override get size(): number {
    return this.#size;
  }

  /** The whole file, from its start, in pieces. Prefer it to `read`, which takes a large file into memory at once. */
  override *chunks(size: number | { chunkSize?: number | null } | null = null): Generator<Uint8Array> {
    const bytes = this.chunkBytes(size);
    this.seek(0);
    for (let chunk = this.read(bytes); chunk.length > 0; chunk = this.read(bytes)) yield chunk;
  }

  /** Whether `chunks` gives more than one piece. */
  override multipleChunks(size: number | { chunkSize?: number | null } | null = null): boolean {
    return this.size > this.chunkBytes(size);
  }

  private chunkBytes(size: number | { chunkSize?: number | null } | null): number {
    return (typeof size === "number" ? size : size?.chunkSize) || CHUNK_BYTES;
  }

  /** A loop over an upload gives all its lines, whether they end as on Unix, on Windows or on an old Mac. */
  override *[Symbol.iterator](): Generator<Uint8Array> {
    const bytes = this.open().read();
    let start = 0;
    for (const [index, byte] of bytes.entries()) {
      if (byte !== 10 && (byte !== 13 || bytes[index + 1] === 10) && index < bytes.length - 1) continue;
      yield bytes.slice(start, index + 1);
      start = index + 1;
    }
  }

  override [py.repr](): string {
    return `<${this.constructor.name}: ${this.name} (${this.contentType})>`;
  }

  [py.peek](): string {
    return this[py.repr]();
  }
}

/** An upload from a request no larger than `FILE_UPLOAD_MAX_MEMORY_SIZE`. It always comes as one chunk. */
export class InMemoryUploadedFile extends UploadedFile {
  override *chunks(_size?: number | { chunkSize?: number | null } | null): Generator<Uint8Array> {
    yield this.open().read();
  }

  override multipleChunks(_size?: number | { chunkSize?: number | null } | null): boolean {
    return false;
  }
}

/** An upload from a larger request, which Django would keep on disk. */
export class TemporaryUploadedFile extends UploadedFile {
  temporaryFilePath(): never {
    throw new NotInMini("temporary files on disk");
  }
}

/** An upload that you make yourself, for example to give to a form. */
export class SimpleUploadedFile extends InMemoryUploadedFile {
  constructor(name: string, content: Uint8Array | null, { contentType = "text/plain" } = {}) {
    super(content ?? new Uint8Array(), { name, contentType });
  }
}

for (const key of ["filename", "content", "content-type"]) retire(UploadedFile, key, REMOVED_APIS.uploadAsDict);

lackMembers(SimpleUploadedFile, "fromDict");
