import { LIMITS } from "../protocol/limits";
import type { LogEntry } from "../protocol/reply";

const NOTE: LogEntry = {
  level: "warning",
  text: `Further output was dropped: one request may print ${LIMITS.logEntries} times, and ${LIMITS.logCharacters} characters in all.`,
};

/** Admits one call's output up to the limits, then says once that the rest is dropped. */
export class LogBudget {
  private entries = 0;
  private characters = 0;
  private spent = false;

  admit(entry: LogEntry): LogEntry[] {
    if (this.spent) return [];
    const room = this.entries < LIMITS.logEntries ? LIMITS.logCharacters - this.characters : -1;
    this.entries += 1;
    this.characters += entry.text.length;
    if (entry.text.length <= room) return [entry];
    this.spent = true;
    return room > 0 ? [{ ...entry, text: entry.text.slice(0, room) }, NOTE] : [NOTE];
  }
}
