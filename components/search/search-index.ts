import MiniSearch from "minisearch";
import type { Section } from "@/course/sections";
import type { Language } from "@/runtime/protocol/project";

/** Runs of text in order; those at odd places matched the query. */
export type Snippet = string[];
export type Hit = Pick<Section, "href" | "place" | "title" | "heading"> & { snippet: Snippet };
export type Search = (query: string, language: Language) => Hit[];

const WORD = /[\p{L}\p{N}_]+/gu;
const MOST_HITS = 20;
const MOST_HITS_ON_A_PAGE = 2;
const SNIPPET = { before: 50, length: 170 };

/** `set_cookie` and `setCookie` are one term. */
const termOf = (word: string): string => word.replaceAll("_", "").toLowerCase();

/** A name is also found by the words in it. */
function termsOf(word: string): string[] {
  return [...new Set([word, ...word.split(/_|(?<=\p{Ll})(?=\p{Lu})/u)].map(termOf))].filter(Boolean);
}

function snippetOf(text: string, terms: string[]): Snippet {
  const matches = [...text.matchAll(WORD)].filter(([word]) => termsOf(word).some((term) => terms.includes(term)));
  const first = matches[0]?.index ?? 0;
  const start = first > SNIPPET.before ? Math.min(first, text.indexOf(" ", first - SNIPPET.before) + 1 || first) : 0;
  const end = start + SNIPPET.length;
  const runs: Snippet = [];
  let position = start;
  for (const { 0: word, index } of matches.filter(({ index }) => index < end)) {
    runs.push(text.slice(position, index), word);
    position = index + word.length;
  }
  runs.push(text.slice(position, end) + (end < text.length ? "…" : ""));
  if (start > 0) runs[0] = `…${runs[0]}`;
  return runs;
}

export function createSearch(sections: Section[]): Search {
  const index = new MiniSearch({
    fields: ["title", "heading", "description", "prose", "code"],
    tokenize: (text) => text.match(WORD) ?? [],
    processTerm: termsOf,
    searchOptions: {
      processTerm: termOf,
      combineWith: "AND",
      prefix: (term, place, terms) => term.length > 1 && place === terms.length - 1,
      boost: { title: 3, heading: 3, description: 2, code: 0.4 },
    },
  });
  index.addAll(sections.map((section, id) => ({ ...section, id, prose: Object.values(section.prose).join(" ") })));

  return (query, language) => {
    const exact = index.search(query);
    const results = exact.length > 0 ? exact : index.search(query, { fuzzy: 0.2 });
    const hits: Hit[] = [];
    for (const { id, terms } of results) {
      const { href, place, title, heading, description, prose } = sections[id] as Section;
      const onSamePage = hits.filter((hit) => hit.href.split("#")[0] === href.split("#")[0]);
      if (onSamePage.length >= MOST_HITS_ON_A_PAGE) continue;
      const snippet = snippetOf(`${description} ${prose[language]}`.trim(), terms);
      if (hits.push({ href, place, title, heading, snippet }) === MOST_HITS) break;
    }
    return hits;
  };
}
