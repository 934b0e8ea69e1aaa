import fc from "fast-check";
import { oddText, pick, some, textOf } from "./calls";

export type Entry = { route: string; regex?: boolean; children?: Entry[] } & Record<string, unknown>;

const UUID = "075194d3-6885-417e-a8a8-6c931e272f00";

/** At most one piece for each capture's name, since a repeated name is only ever an error. */
function routeOf(...slots: string[][]): fc.Arbitrary<string> {
  return fc.tuple(...slots.map((choices) => pick("", ...choices))).map((pieces) => pieces.join(""));
}

const outer = fc.oneof(
  fc.record({ route: pick("", "a/", "b/", "<n>/", "<int:n>/") }),
  fc.record({ route: pick("^a/", "^(\\d+)/", "^(?P<n>\\w+)/", "a/$"), regex: pick(true) }),
);
const endpoint = fc.oneof(
  fc.record({
    route: routeOf(
      ["a/", "a.b/", "é /", "a/"],
      ["<x>/", "<int:x>/", "<slug:x>", "<even:x>/", "<uuid:x>/"],
      ["<path:y>", "<int:y>/", ""],
    ),
  }),
  fc.record({
    route: routeOf(
      ["^", "^", "^a/", "a"],
      ["(?P<x>\\d+)/", "(?P<x>\\w{1,2})/", "(\\d+)/", "(?:(?P<x>[^/]+)/)?", "(a|b)/", "[ab]{2}\\.?/", "(?!b)"],
      ["(?P<y>.*)", "(\\w+)?", "a|b", "\\d*?", ""],
      ["$", "$", "/?$", "\\Z"],
    ),
    regex: pick(true),
  }),
);
const extras = fc.oneof(pick({}), some({ kwargs: pick({ x: 1 }, { z: "extra" }, { n: 2 }) }));
const leaf = fc
  .tuple(endpoint, extras, pick("one", "one", "two", null))
  .map(([route, extra, name]): Entry => ({ ...route, ...extra, name }));
const spaces = pick({}, {}, { app: "shop" }, { app: "shop", namespace: "tea" }, { app: "shop", namespace: "jam" });

function including(children: fc.Arbitrary<Entry>, route: fc.Arbitrary<Entry> = outer): fc.Arbitrary<Entry> {
  return fc
    .tuple(route, extras, spaces, fc.array(children, { minLength: 1, maxLength: 2 }))
    .map(([own, extra, space, inner]) => ({ ...own, ...extra, ...space, children: inner }));
}

const middle = including(leaf, fc.record({ route: pick("", "b/", "<m>/") }));
const value = pick(1, 2, 12, "a", "ab", "a b", "é", "a/b", "/", "", "?#%", UUID, null, -1);

const reversal = fc.tuple(
  pick("one", "one", "one", "two", "shop:one", "tea:one", "shop:shop:one", "no:one", "/a/", "a.html"),
  fc
    .tuple(
      fc.oneof(
        pick({}),
        fc.record({ args: fc.array(value, { maxLength: 2 }) }),
        fc.record({ kwargs: some({ x: value, y: value, n: value }) }),
      ),
      fc.oneof(
        pick({}),
        some({
          current_app: pick("tea", "jam:tea"),
          fragment: oddText,
          query: some({ q: oddText, tag: pick(["a", 1], [], null) }),
        }),
      ),
    )
    .map(([given, further]) => ({ ...given, ...further })),
);

export const urlconfCase = fc.record({
  patterns: fc.array(fc.oneof(leaf, leaf, including(leaf), including(fc.oneof(leaf, middle))), {
    minLength: 1,
    maxLength: 4,
  }),
  paths: fc.array(
    textOf(
      ["a/", "a/", "b/", "1/", "12/", "007/", "٣/", "é /", "é/", "a.b/", "ab", "/", "\n", "😀/", `${UUID}/`],
      3,
    ).map((path) => `/${path}`),
    { minLength: 6, maxLength: 6 },
  ),
  names: fc.array(reversal, { minLength: 5, maxLength: 5 }),
});

const PLAIN_PIECES = [
  ..."ab1()()[]^$.*?|-{}/_é",
  ...String.raw`b+ \d \w \W \s \b \. \- \q {2} {,1} (?: (?P<x> (?<x> [^`.split(" "),
];
const RARE_PIECES = [
  ..."\\\n #>:😀",
  ...String.raw`\1 \2 \8 \0 \141 \400 \x6 \x61 \u00e9 \A \B \Z \D {2,1} {,} {4294967295}`.split(" "),
  ..."(?P=x) (?P= (?P< (?= (?! (?<= (?<! (?# (?i) (?x) (?a) (?u) (?L) (?au (?-".split(" "),
];
/** What mini refuses by name, even when malformed: conditional and atomic groups, and flags for one group. */
const REFUSED = /\(\?(?:[(>]|[-aimsux]+:)/;

const malformed = fc
  .oneof(textOf(PLAIN_PIECES, 7), textOf([...PLAIN_PIECES, ...RARE_PIECES], 7))
  .filter((route) => !REFUSED.test(route));

const spelt = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((texts) => texts.join(""));

const quantifier = pick("", "", "*", "*", "+", "?", "*?", "+?", "??", "{2}", "{0,2}", "{1,2}?", "{0}");
const character = spelt(pick("a", "a", "b", "b", "/", ".", "\\w", "[^a]", "[h-j]", "É"), quantifier);
const piece = fc.oneof({ weight: 8, arbitrary: character }, { weight: 4, arbitrary: pick("") }, pick("\\b", "$"));
const bar = pick("", "|");
const opening = pick("(", "(", "(", "(", "(", "(?:", "(?:", "(?=", "(?!", "(?<=", "(?<!");
const group = spelt(opening, piece, bar, piece, pick(")"));
const pieceOrGroup = fc.oneof(piece, group);

/** A repeat around one repeated group. Each further level would multiply the time that Python takes to fail. */
const wellFormed = spelt(
  pick("", "", "", "(?i)", "(?ai)", "(?s)", "(?m)"),
  pick("", "^", "^"),
  spelt(pick("(", "(?:", "(?P<x>"), fc.oneof(piece, spelt(group, quantifier)), bar, pieceOrGroup, pick(")")),
  fc.oneof({ weight: 8, arbitrary: quantifier }, pick("{2,}")),
  fc.oneof(pick("", "\\1", "\\2?", "(?:\\1|b)*"), pieceOrGroup),
  pick("", "$", "b"),
);

function triedOnPaths(route: fc.Arbitrary<string>, characters: string) {
  return fc.record({
    patterns: fc.tuple(fc.record({ route, regex: pick(true) })),
    paths: fc.array(
      textOf([...characters], 4).map((path) => `/${path}`),
      { minLength: 5, maxLength: 5 },
    ),
    names: pick([]),
  });
}

/** Expressions that are often malformed, each tried on a few paths. */
export const regexCase = triedOnPaths(malformed, "aab1-./ \né٣😀{");

/** Expressions whose captures depend on how repeats take their turns. */
export const captureCase = triedOnPaths(wellFormed, "aaaaaabbbb//Aİé\n😀");
