import { SPACE } from "../../python/strings";

const BARE = `[^${SPACE}'"]*`;
const QUOTED = String.raw`(?:"(?:[^"\\]|\\[^\n])*"|'(?:[^'\\]|\\[^\n])*')`;
const WORD = new RegExp(`${BARE}(?:${QUOTED}${BARE})+|[^${SPACE}]+`, "g");

/** Splits at spaces, but not inside quotes. The quotes stay on the pieces. */
export function smartSplit(text: string): string[] {
  return String(text).match(WORD) ?? [];
}
