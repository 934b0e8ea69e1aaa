import { distance } from "fastest-levenshtein";

const plain = (name: string): string => name.toLowerCase().replaceAll("_", "");

/** The candidate that differs from `name` only in capitals and underscores. */
export function respelled(name: string, candidates: string[]): string | undefined {
  return candidates.find((candidate) => plain(candidate) === plain(name));
}

/** The candidate that `name` is most likely a slip for. */
export function nearest(name: string, candidates: string[]): string | undefined {
  const tolerated = name.length <= 4 ? 1 : 2;
  return candidates
    .map((candidate) => ({ candidate, slips: distance(plain(candidate), plain(name)) }))
    .filter(({ slips }) => slips <= tolerated)
    .sort((a, b) => a.slips - b.slips)[0]?.candidate;
}
