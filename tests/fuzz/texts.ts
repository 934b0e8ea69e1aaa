import fc from "fast-check";

/** A text, as pieces and how often each is repeated. A long input thus prints in a line, and shrinks well. */
export type Recipe = [piece: string, times: number][];

export type Grammar = {
  /** The signs and words that mean something to the parser. */
  tokens: string[];
  /** Whole inputs that it accepts. */
  valid: fc.Arbitrary<string>;
  /** What may be repeated, or nested: the text before, what opens, the middle, what closes, and the text after. */
  nests: [string, string, string, string, string][];
};

/** Long enough that work which grows with the square of the input runs out of time. */
const LONGEST = 200_000;
const AWKWARD = [
  ...["\0", "\t", "\n", "\r\n", " ", "\x7f", "\x85", "\xa0", "\xff", "\u2028", "\ufeff", "\ud800", "\udfff"],
  ...[
    "é",
    "İ",
    "ß",
    "٣",
    "😀",
    "a",
    "0",
    "-1",
    "1e999",
    "999999999",
    "99999999999999999999",
    "__proto__",
    "constructor",
  ],
];

export const textOf = (recipe: Recipe): string => recipe.map(([piece, times]) => piece.repeat(times)).join("");

/** Valid inputs, damaged ones, jumbles of tokens, and very long or very deep ones. */
export function recipes({ tokens, valid, nests }: Grammar): fc.Arbitrary<Recipe> {
  const token = fc.oneof(
    { weight: 12, arbitrary: fc.constantFrom(...tokens) },
    { weight: 3, arbitrary: fc.constantFrom(...AWKWARD) },
    { weight: 1, arbitrary: fc.string({ unit: "binary", minLength: 1, maxLength: 1 }) },
  );
  const jumble = (maxLength: number) => fc.string({ unit: token, maxLength, size: "max" });
  const edit = fc.tuple(fc.nat(), fc.nat(6), jumble(2));
  const damaged = fc.tuple(valid, fc.array(edit, { minLength: 1, maxLength: 3 })).map(([text, edits]) =>
    edits.reduce((edited, [place, cut, added]) => {
      const at = place % (edited.length + 1);
      return edited.slice(0, at) + added + edited.slice(at + cut);
    }, text),
  );
  const cutShort = fc.tuple(valid, fc.nat()).map(([text, place]) => text.slice(0, place % (text.length + 1)));
  const short = fc.oneof(valid, damaged, damaged, cutShort, jumble(20)).map((text): Recipe => [[text, 1]]);

  const inValid = fc.tuple(valid, fc.nat(), jumble(3)).map(([text, place, piece]) => {
    const at = place % (text.length + 1);
    return [text.slice(0, at), piece, text.slice(at), "", ""];
  });
  const frame = fc.oneof(fc.constantFrom(...nests), inValid, inValid, fc.tuple(...Array(5).fill(jumble(2))));
  const long = fc
    .tuple(frame, fc.constantFrom(30, 300, 1000, 3000, LONGEST))
    .map(([[before, open, middle, close, after], wanted]): Recipe => {
      const times = Math.min(wanted, Math.floor(LONGEST / Math.max(1, open.length + close.length)));
      return [
        [before, 1],
        [open, times],
        [middle, 1],
        [close, times],
        [after, 1],
      ];
    });
  return fc.oneof({ weight: 9, arbitrary: short }, { weight: 1, arbitrary: long });
}
