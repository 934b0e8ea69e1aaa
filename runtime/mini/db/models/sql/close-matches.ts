const LEAST_LIKENESS = 0.6;
const MOST_MATCHES = 3;

/** The length of the longest shared run, plus the same for what lies to its left and to its right. */
function sharedLength(one: string, other: string): number {
  for (let length = Math.min(one.length, other.length); length > 0; length--) {
    for (let start = 0; start + length <= one.length; start++) {
      const found = other.indexOf(one.slice(start, start + length));
      if (found < 0) continue;
      const left = sharedLength(one.slice(0, start), other.slice(0, found));
      return length + left + sharedLength(one.slice(start + length), other.slice(found + length));
    }
  }
  return 0;
}

/** The candidates that a mistyped word most resembles, as Python's `difflib.get_close_matches` picks them. */
export function closeMatches(word: string, candidates: readonly string[]): string[] {
  return candidates
    .map((name) => ({ name, likeness: (2 * sharedLength(name, word)) / (name.length + word.length) }))
    .filter(({ likeness }) => likeness >= LEAST_LIKENESS)
    .sort((one, other) => other.likeness - one.likeness || (one.name < other.name ? 1 : -1))
    .slice(0, MOST_MATCHES)
    .map(({ name }) => name);
}
