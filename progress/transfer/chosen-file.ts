import { LIMITS, megabytes } from "@/runtime/protocol/limits";
import { Refusal } from "./refusal";

/** The bytes of a file that the learner chose. One that is too large is not read at all. */
export async function readChosenFile(file: File): Promise<Uint8Array> {
  if (file.size > LIMITS.importBytes) {
    const sizes = `${megabytes(file.size)}, and the limit is ${megabytes(LIMITS.importBytes)}`;
    throw new Refusal(`\`${file.name}\` is ${sizes}.`);
  }
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new Refusal(`\`${file.name}\` could not be read. It may have been moved or changed.`);
  }
}
