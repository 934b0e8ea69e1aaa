/** The one replacement that turns `before` into `after` and touches least, so that a caret elsewhere stays put. */
export function textChange(before: string, after: string): { from: number; to: number; insert: string } {
  const shorter = Math.min(before.length, after.length);
  let from = 0;
  while (from < shorter && before[from] === after[from]) from++;
  // Neither end may fall inside a surrogate pair.
  if (/[\ud800-\udbff]/.test(before.charAt(from - 1))) from--;
  let kept = 0;
  while (kept < shorter - from && before.at(-kept - 1) === after.at(-kept - 1)) kept++;
  if (/[\udc00-\udfff]/.test(before.charAt(before.length - kept))) kept--;
  return { from, to: before.length - kept, insert: after.slice(from, after.length - kept) };
}
