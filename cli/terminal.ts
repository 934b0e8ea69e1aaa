/** Where a command writes. Each call is one or more whole lines. */
export type Terminal = { out(text: string): void; err(text: string): void };

export function indent(text: string, spaces: number): string {
  return text.replace(/^(?=.)/gm, " ".repeat(spaces));
}

/** A project's output must not move the cursor or retitle the window of whoever reads it. */
export function printable(text: string): string {
  return text
    .replaceAll("\r\n", "\n")
    .replace(/[^\P{Cc}\n\t]/gu, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
