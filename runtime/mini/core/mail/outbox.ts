import type { EmailMessage } from "./message";

/** The messages that have been sent since the project was loaded, oldest first. Nothing leaves the page. */
export const outbox: EmailMessage[] = [];
