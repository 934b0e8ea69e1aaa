import type { PendingExchange, VisitorRequest } from "./types";

/** What the sender chose, without the visitor's own headers, so that sending it again uses the jar as it is then. */
export function requestOf({ asked }: PendingExchange): VisitorRequest {
  return structuredClone(asked);
}
