import { unzlibSync } from "fflate";
import { decodeUtf8OrNull, fromBase64 } from "@/runtime/protocol/bytes";

/** What a value from Django's `signing.dumps` holds, which anyone can read. The signature is not checked. */
export function readSignedPayload(signed: string): string | null {
  const [, compressed, payload] = /^"?(\.?)([\w-]+):/.exec(signed) ?? [];
  if (!payload) return null;
  try {
    const bytes = fromBase64(payload.replaceAll("-", "+").replaceAll("_", "/"));
    return decodeUtf8OrNull(compressed ? unzlibSync(bytes) : bytes);
  } catch {
    return null;
  }
}
