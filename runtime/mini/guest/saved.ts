import { concatBytes, decodeUtf8, encodeUtf8 } from "../../protocol/bytes";

/** Each subsystem's bytes, by the id of its module. */
export type Saved = Map<string, Uint8Array>;

const NEWLINE = 10;

/** One line of JSON that lists the ids and lengths, then the bytes. */
export function packSaved(saved: Saved): Uint8Array {
  const contents = Array.from(saved, ([id, bytes]) => [id, bytes.length]);
  return concatBytes([encodeUtf8(`${JSON.stringify(contents)}\n`), ...saved.values()]);
}

export function unpackSaved(packed: Uint8Array | null): Saved {
  const saved: Saved = new Map();
  if (!packed) return saved;
  let offset = packed.indexOf(NEWLINE) + 1;
  for (const [id, length] of JSON.parse(decodeUtf8(packed.subarray(0, offset))) as [string, number][]) {
    saved.set(id, packed.slice(offset, offset + length));
    offset += length;
  }
  return saved;
}
