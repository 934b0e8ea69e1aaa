import { decodeLatin1, encodeUtf8 } from "../../protocol/bytes";
import { settings } from "../conf";
import { RequestDataTooBig, TooManyFilesSent } from "../core/exceptions";
import { InMemoryUploadedFile, TemporaryUploadedFile, type UploadedFile } from "../core/files/uploadedfile";
import { Base64Error, b64decode } from "../python/binascii";
import { decode } from "../python/codecs";
import { catching } from "../python/errors";
import { strip } from "../python/strings";
import { len } from "../python/values";
import { MultiValueDict } from "../utils/datastructures";
import { parseHeaderParameters } from "../utils/http";
import { importModule } from "../utils/module_loading";
import { MultiPartParserError, type Part, partsOf } from "./multipart-parts";
import { checkFieldCount, QueryDict } from "./query-dict";

export { MultiPartParserError };

/** A submitted form: its text fields and its files. */
export type FormData = { POST: QueryDict; FILES: MultiValueDict<UploadedFile> };

export function checkDataSize(bytes: number): void {
  if (bytes > (settings.DATA_UPLOAD_MAX_MEMORY_SIZE ?? Number.POSITIVE_INFINITY)) {
    throw new RequestDataTooBig("Request body exceeded settings.DATA_UPLOAD_MAX_MEMORY_SIZE.");
  }
}

function boundaryOf(contentType: string): string {
  if (!contentType.startsWith("multipart/")) throw new MultiPartParserError(`Invalid Content-Type: ${contentType}`);
  if (/\P{ASCII}/u.test(contentType)) {
    throw new MultiPartParserError(`Invalid non-ASCII Content-Type in multipart: ${contentType}`);
  }
  const boundary = parseHeaderParameters(contentType)[1].get("boundary");
  if (boundary && /^[ -~]{0,200}[!-~]$/.test(boundary)) return boundary;
  throw new MultiPartParserError(`Invalid boundary in multipart: ${boundary ?? "None"}`);
}

/** The client's name for a file, without its folders and unprintable characters; null when nothing usable is left. */
function baseName(filename: string): string | null {
  // The table of entities is large, and few names need it.
  const unescaped = filename.includes("&")
    ? importModule<typeof import("../python/html")>("django.python.html").unescapeHtml(filename)
    : filename;
  const name = unescaped.replace(/^.*[/\\]/s, "").replace(/(?! )[\p{C}\p{Z}]/gu, "");
  return /^\.{0,2}$/.test(name) ? null : name;
}

const isBase64 = ({ headers }: Part) => strip(headers.get("content-transfer-encoding")?.value ?? "") === "base64";

function fieldContent(part: Part): Uint8Array {
  return isBase64(part)
    ? catching([Base64Error], () => b64decode(decodeLatin1(part.content)), part.content)
    : part.content;
}

function fileContent(part: Part): Uint8Array {
  if (!isBase64(part)) return part.content;
  const text = decodeLatin1(part.content).replace(/[\t-\r ]/g, "");
  const bytes = text.length % 4 === 0 ? catching([Base64Error], () => b64decode(text), null) : null;
  if (!bytes) throw new MultiPartParserError("Could not decode base64 data.");
  return bytes;
}

/** Reads a `multipart/form-data` body. `readBody` is not called when the header already rules that out. */
export function parseMultipart(contentType: string, readBody: () => Uint8Array, encoding: string): FormData {
  const boundary = boundaryOf(contentType);
  const body = readBody();
  const Upload = body.length > settings.FILE_UPLOAD_MAX_MEMORY_SIZE ? TemporaryUploadedFile : InMemoryUploadedFile;
  const recode = (text: string) => decode(encodeUtf8(text), encoding, "replace");
  const POST = new QueryDict(null, { mutable: true });
  const FILES = new MultiValueDict<UploadedFile>();
  // The stretches before the first boundary and after the last are counted too, but not held against the limit.
  let fields = -2;
  let files = 0;
  let fieldBytes = 0;
  let lastFile: UploadedFile | null = null;

  for (const part of partsOf(body, boundary)) {
    // A file counts only once a boundary has followed it, so one that was cut off is dropped.
    if (lastFile?.fieldName) FILES.appendlist(lastFile.fieldName, lastFile);
    lastFile = null;
    const disposition = part.headers.get("content-disposition")?.params;
    const filename = disposition?.get("filename");
    if (!filename) checkFieldCount(++fields);
    if (!disposition?.has("name")) continue;
    const fieldName = recode(strip(disposition.require("name"), " \t\n\r\v\f"));
    if (!filename) {
      fieldBytes += part.content.length + len(fieldName) + "=&".length;
      checkDataSize(fieldBytes);
      POST.appendlist(fieldName, decode(fieldContent(part), encoding, "replace"));
      continue;
    }
    if (++files > (settings.DATA_UPLOAD_MAX_NUMBER_FILES ?? Number.POSITIVE_INFINITY)) {
      throw new TooManyFilesSent("The number of files exceeded settings.DATA_UPLOAD_MAX_NUMBER_FILES.");
    }
    const name = baseName(recode(filename));
    if (name === null) continue;
    const type = part.headers.get("content-type");
    const details = { name, fieldName, contentType: strip(type?.value ?? ""), contentTypeExtra: type?.params };
    lastFile = new Upload(fileContent(part), details);
  }
  POST._mutable = false;
  return { POST, FILES };
}
