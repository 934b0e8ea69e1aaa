import { LIMITS } from "../protocol/limits";

/**
 * Passes one response's chunks on up to the first byte or chunk past the limits, at which the host stops the engine.
 * Whatever the engine makes until then stays out of the page's memory.
 */
export class ResponseBudget {
  private bytesLeft = LIMITS.responseBytes + 1;
  private chunksLeft = LIMITS.responseChunks + 1;

  admit(chunk: Uint8Array): Uint8Array | null {
    if (this.bytesLeft <= 0 || this.chunksLeft-- <= 0) return null;
    const length = Math.min(chunk.length, this.bytesLeft);
    this.bytesLeft -= length;
    // Posting a view would clone the whole buffer behind it.
    return length < chunk.buffer.byteLength ? chunk.slice(0, length) : chunk;
  }
}
