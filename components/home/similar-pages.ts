export type KnownPage = { href: string; title: string };

const SUGGESTIONS = 4;
const MIN_LIKENESS = 0.4;

/** The pairs of neighbouring letters in a path's last part. */
function letterPairs(path: string): Set<string> {
  const name = (path.split("/").findLast(Boolean) ?? "").toLowerCase().replace(/\.html$|[^a-z0-9]/g, "");
  return new Set(Array.from(name.slice(1), (letter, index) => name.charAt(index) + letter));
}

/** The pages whose address is most like `path`, by Dice's coefficient, best first. */
export function similarPages(path: string, pages: KnownPage[]): KnownPage[] {
  const asked = letterPairs(path);
  return pages
    .map((page) => {
      const pairs = letterPairs(page.href);
      return { page, likeness: (2 * [...pairs].filter((pair) => asked.has(pair)).length) / (pairs.size + asked.size) };
    })
    .filter(({ likeness }) => likeness >= MIN_LIKENESS)
    .sort((a, b) => b.likeness - a.likeness)
    .slice(0, SUGGESTIONS)
    .map(({ page }) => page);
}
