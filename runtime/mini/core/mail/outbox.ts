import type { Mail } from "../../../protocol/state";

/** The messages that have been sent, oldest first. Nothing leaves the page. */
export const outbox: Mail[] = [];
