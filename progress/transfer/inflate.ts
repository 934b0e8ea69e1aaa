import { Inflate, ZipPassThrough } from "fflate";
import { concatBytes } from "@/runtime/protocol/bytes";

/** Deflate grows about a thousandfold at most, so one slice overshoots a limit by no more than 4 MB. */
const SLICE_BYTES = 4096;

/** Undoes raw deflate, and stops as soon as the result passes `limit`. */
export function inflateWithin(packed: Uint8Array, limit: number): Uint8Array | "too large" | "damaged" {
  const parts: Uint8Array[] = [];
  let size = 0;
  const stream = new Inflate((part) => {
    parts.push(part);
    size += part.length;
  });
  try {
    for (let start = 0; start < packed.length; start += SLICE_BYTES) {
      stream.push(packed.subarray(start, start + SLICE_BYTES), start + SLICE_BYTES >= packed.length);
      if (size > limit) return "too large";
    }
  } catch {
    return "damaged";
  }
  return concatBytes(parts);
}

/** fflate offers its CRC-32 only on the entries that it writes. */
export function crc32(bytes: Uint8Array): number {
  const entry = new ZipPassThrough("");
  entry.ondata = () => {};
  entry.push(bytes, true);
  return entry.crc >>> 0;
}
