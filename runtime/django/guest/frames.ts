import { concatBytes, decodeUtf8, encodeUtf8 } from "../../protocol/bytes";

/** JSON with bytes beside it, so that a body is never re-encoded. `channel.py` has the other half. */
export type Frame<Data> = { data: Data; bytes: Uint8Array };

const HEADER_BYTES = 8;

export function packFrame(data: unknown, ...parts: Uint8Array[]): Uint8Array {
  const json = encodeUtf8(JSON.stringify(data));
  const lengths = Uint32Array.of(
    json.length,
    parts.reduce((sum, part) => sum + part.length, 0),
  );
  return concatBytes([new Uint8Array(lengths.buffer), json, ...parts]);
}

export function unpackFrame<Data>(frame: Uint8Array): Frame<Data> {
  const jsonEnd = HEADER_BYTES + new DataView(frame.buffer, frame.byteOffset).getUint32(0, true);
  return { data: JSON.parse(decodeUtf8(frame.subarray(HEADER_BYTES, jsonEnd))), bytes: frame.subarray(jsonEnd) };
}
