// fflate's own reader checks no checksum, and cuts a file short when its stated size is false.

import { decodeUtf8, decodeUtf8OrNull } from "@/runtime/protocol/bytes";
import { crc32, inflateWithin } from "./inflate";
import { Refusal } from "./refusal";

/** A file of an archive or a folder. It is unpacked only when it is read, and never to more than `size` bytes. */
export type Entry = { path: string; size: number; read(): Promise<Uint8Array> };

const SIGNATURES = { file: 0x04034b50, listed: 0x02014b50, end: 0x06054b50, locator64: 0x07064b50 };
const EXTRAS = { zip64: 0x0001, unicodePath: 0x7075 };
const METHODS = { stored: 0, deflate: 8 };
const END_BYTES = 22;
const LONGEST_COMMENT = 0xffff;
const SEE_ZIP64 = 0xffffffff;
const SYMBOLIC_LINK = 0o12;

/** Little-endian numbers. Reading past the end throws a `RangeError`. */
class Fields {
  private readonly view: DataView;

  constructor(readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  u16 = (at: number): number => this.view.getUint16(at, true);
  u32 = (at: number): number => this.view.getUint32(at, true);
  u64 = (at: number): number => Number(this.view.getBigUint64(at, true));
  part = (at: number, length: number): Fields => new Fields(this.bytes.subarray(at, at + length));
}

function findDirectory(zip: Fields): { start: number; count: number } {
  const last = zip.bytes.length - END_BYTES;
  for (let end = last; end >= Math.max(0, last - LONGEST_COMMENT); end--) {
    if (zip.u32(end) !== SIGNATURES.end) continue;
    if (end < 20 || zip.u32(end - 20) !== SIGNATURES.locator64) {
      return { start: zip.u32(end + 16), count: zip.u16(end + 10) };
    }
    const end64 = zip.u64(end - 12);
    return { start: zip.u64(end64 + 48), count: zip.u64(end64 + 32) };
  }
  throw new RangeError("The list of files is missing.");
}

function findExtra(extras: Fields, id: number): Fields | null {
  for (let at = 0; at + 4 <= extras.bytes.length; at += 4 + extras.u16(at + 2)) {
    if (extras.u16(at) === id) return extras.part(at + 4, extras.u16(at + 2));
  }
  return null;
}

function entryAt(zip: Fields, at: number): Entry {
  const nameLength = zip.u16(at + 28);
  const extras = zip.part(at + 46 + nameLength, zip.u16(at + 30));
  // macOS writes UTF-8 without setting the flag that says so.
  const name = findExtra(extras, EXTRAS.unicodePath)?.bytes.subarray(5) ?? zip.part(at + 46, nameLength).bytes;
  // Some Windows tools separate folders with backslashes.
  const path = decodeUtf8(name).replaceAll("\\", "/");

  const wide = findExtra(extras, EXTRAS.zip64);
  let widened = 0;
  const number = (offset: number): number =>
    wide && zip.u32(at + offset) === SEE_ZIP64 ? wide.u64(8 * widened++) : zip.u32(at + offset);
  const [size, packedSize, header] = [number(24), number(20), number(42)];
  const method = zip.u16(at + 10);
  const refuse = (reason: string): Refusal => new Refusal(`\`${path}\` ${reason}`);

  async function read(): Promise<Uint8Array> {
    if (decodeUtf8OrNull(name) === null) {
      throw refuse(
        "has a name that is not UTF-8, and the zip does not say which code page it is in. Import the folder instead, or rename the file.",
      );
    }
    if (zip.u16(at + 8) & 1) throw refuse("is protected by a password. Make the zip without one.");
    if (zip.u16(at + 40) >> 12 === SYMBOLIC_LINK) throw refuse("is a link to another file. Put a copy in its place.");
    if (method !== METHODS.stored && method !== METHODS.deflate) {
      throw refuse("is compressed by a method other than Deflate. Make the zip with the usual settings.");
    }
    const damaged = refuse("is damaged in the zip. Make or download the zip again.");
    if (header + 30 > zip.bytes.length || zip.u32(header) !== SIGNATURES.file) throw damaged;
    const packed = zip.part(header + 30 + zip.u16(header + 26) + zip.u16(header + 28), packedSize).bytes;
    const bytes = method === METHODS.stored ? packed : inflateWithin(packed, size);
    if (typeof bytes === "string" || bytes.length !== size || crc32(bytes) !== zip.u32(at + 16)) throw damaged;
    return bytes;
  }
  return { path, size, read };
}

export function readZip(bytes: Uint8Array, name: string): Entry[] {
  const zip = new Fields(bytes);
  const entries: Entry[] = [];
  try {
    const { start, count } = findDirectory(zip);
    for (let at = start; entries.length < count; at += 46 + zip.u16(at + 28) + zip.u16(at + 30) + zip.u16(at + 32)) {
      if (zip.u32(at) !== SIGNATURES.listed) throw new RangeError("The list of files is broken.");
      entries.push(entryAt(zip, at));
    }
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const startsAsZip = decodeUtf8(bytes.subarray(0, 2)) === "PK";
    throw new Refusal(`\`${name}\` ${startsAsZip ? "is damaged or cut short" : "is not a zip file"}.`);
  }
  return entries.filter(({ path }) => !path.endsWith("/"));
}
