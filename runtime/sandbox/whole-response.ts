import { headerValue } from "../protocol/http";
import type { EngineEvent } from "../protocol/reply";

/**
 * Holds back the head and body of a response that comes in one piece, so that they travel with the call's result.
 * Each message costs both processes a turn. A stream is not held, except that a head which states a length waits for
 * the first chunk.
 */
export class WholeResponse {
  private held: EngineEvent[] = [];
  private length: string | undefined;

  /** The events to send now. */
  pass(event: EngineEvent): EngineEvent[] {
    const isBody = event.type === "chunk" && this.held.length === 1 && String(event.bytes.length) === this.length;
    // A malformed head goes on to the host, which names what is wrong with it.
    if (event.type === "head" && Array.isArray(event.head.headers))
      this.length = headerValue(event.head.headers, "Content-Length");
    this.held.push(event);
    return isBody || (event.type === "head" && this.length !== undefined) ? [] : this.rest();
  }

  rest(): EngineEvent[] {
    return this.held.splice(0);
  }
}
