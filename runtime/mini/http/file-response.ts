import { lackMembers } from "../python/absent-names";
import { guessType } from "../python/mimetypes";
import { contentDispositionHeader } from "../utils/http";
import { checkResponseOptions, type ResponseOptions } from "./response-base";
import { type Chunks, StreamingHttpResponse } from "./streaming-response";

/** An open file, such as a `BytesIO`, an upload, or a file from a storage. */
export type FileLike = {
  read(size: number): Uint8Array | string;
  name?: string | null;
  seek?(offset: number, whence?: 0 | 1 | 2): unknown;
  tell?(): number;
  close?(): unknown;
};

export type FileResponseOptions = ResponseOptions & {
  /** Has the browser save the file rather than show it. */
  asAttachment?: boolean;
  /** The name that the browser offers. Its extension decides the `Content-Type`. */
  filename?: string;
};

const BLOCK_BYTES = 4096;

/** A compressed file is sent as the archive that it is, so that the browser does not unpack it. */
const ARCHIVE_TYPES: Record<string, string> = {
  br: "application/x-brotli",
  bzip2: "application/x-bzip",
  compress: "application/x-compress",
  gzip: "application/gzip",
  xz: "application/x-xz",
};

function* blocksOf(file: FileLike): Generator<Uint8Array | string> {
  for (let block = file.read(BLOCK_BYTES); block.length > 0; block = file.read(BLOCK_BYTES)) yield block;
}

function bytesLeft(file: FileLike): number | null {
  if (!file.seek || !file.tell) return null;
  const start = file.tell();
  file.seek(0, 2);
  const end = file.tell();
  file.seek(start);
  return end - start;
}

/**
 * Sends a file, and works out `Content-Type`, `Content-Length` and `Content-Disposition` for it:
 * `new FileResponse(new BytesIO(bytes), { asAttachment: true, filename: "report.csv" })`, with `BytesIO` from "mini/io".
 */
export class FileResponse extends StreamingHttpResponse {
  readonly asAttachment: boolean;
  readonly filename: string;

  constructor(file: FileLike | Chunks = [], options: FileResponseOptions = {}) {
    checkResponseOptions(options, ["asAttachment", "filename"]);
    const { asAttachment = false, filename = "", ...rest } = options;
    const isFile = typeof (file as FileLike | null)?.read === "function";
    super(isFile ? blocksOf(file as FileLike) : (file as Chunks), rest);
    this.asAttachment = asAttachment;
    this.filename = filename;
    if (isFile) this.#describeFile(file as FileLike, rest.contentType ?? null);
  }

  #describeFile(file: FileLike, contentType: string | null): void {
    this.closeLater(file);
    const length = bytesLeft(file);
    if (length !== null) this.set("Content-Length", length);
    const name = (this.filename || file.name || "").replace(/^.*\//s, "");
    const [type, compression] = guessType(name);
    this.set("Content-Type", contentType ?? ARCHIVE_TYPES[compression ?? ""] ?? type ?? "application/octet-stream");
    const disposition = contentDispositionHeader(this.asAttachment, name);
    if (disposition) this.set("Content-Disposition", disposition);
  }
}

lackMembers(FileResponse, "blockSize fileToStream setHeaders");
