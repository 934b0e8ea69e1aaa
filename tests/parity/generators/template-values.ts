import fc from "fast-check";
import { pick } from "./calls";

/** A value that JSON cannot carry. The project's `samples` module builds it. */
export const made = (kind: string, of: unknown): object => ({ $: kind, of });

export const joined = (piece: fc.Arbitrary<string>, maxLength: number, separator = ""): fc.Arbitrary<string> =>
  fc.array(piece, { maxLength, size: "max" }).map((pieces) => pieces.join(separator));

export const prose = joined(
  pick(
    ..."a B tea Jam 7 1st it's O'Neil é e\u0301 ß ǆ İ Σ 😀 中 ٣ _ - , . ; : ! % \\ \" ' < > & / ( )".split(" "),
    ...[" ", " ", " ", "  ", "\n", "\n\n", "\r\n", "\t", "\u00a0", "\u2028", "\x1c", "\ufeff"],
  ),
  10,
);

export const markup = joined(
  pick(
    ..."<p> </p> <b> </b> <br> <br/> <i/> </I> <script> </script> <title> </title> <!-- --> <!x> <? </ < > <a".split(
      " ",
    ),
    ..."&amp; &lt; &amp &#65; &#x41 &# & &T &copy; &#1; ; ' \" = / one two é 😀".split(" "),
    ...[" ", " ", "\n", '<a href="x>y">', "<img src=x/>", "</a>", "three four"],
  ),
  9,
);

export const links = joined(
  pick(
    ..."http:// https:// www. example .com .org a@b.com @ / ?q=1 &r=é &amp; %20 #x ( ) [ ] . , ; : ! ' < é".split(" "),
    " ",
  ),
  8,
);

const numeral = fc
  .tuple(
    pick("", "", "-"),
    fc.nat(99999),
    pick("", ".", ".0", ".5", ".50", ".005", ".125", ".995"),
    pick("", "", "", "e3", "e-9", "e20", "e250"),
  )
  .map((parts) => parts.join(""));

export const number = fc.oneof(
  fc.integer({ min: -3, max: 12 }),
  fc.integer({ min: -5e12, max: 5e12 }),
  numeral.map((text) => made("float", text)),
  numeral.map((text) => made("decimal", text)),
  numeral,
  pick(
    made("float", "nan"),
    made("float", "-inf"),
    made("float", "-0.0"),
    made("int", "12345678901234567890123"),
    " 1_0 ",
    "٣",
  ),
);

const moment = fc
  .oneof(
    fc.integer({ min: -2e9, max: 4e9 }).map((seconds) => seconds * 1000),
    fc.integer({ min: -800, max: 800 }).map((halfDays) => Date.UTC(2030, 0, 1) + halfDays * 43_200_000),
    fc.integer({ min: -1e8, max: 1e8 }).map((ms) => Date.UTC(2030, 0, 1) + ms),
  )
  .map((ms) => new Date(ms).toISOString());

export const temporal = fc.oneof(
  moment.map((text) => made("moment", text)),
  moment.map((text) => made("day", text.slice(0, 10))),
  fc.tuple(fc.nat(23), pick(0, 5, 30), pick(0, 9)).map((parts) => made("clock", parts)),
  fc.integer({ min: -300_000, max: 300_000 }).map((seconds) => made("span", seconds)),
);

/** Within hours of a moment at which New York, Paris or Sydney changes its clocks. */
export const nearClockChange = fc
  .tuple(pick("03-10T07", "11-03T06", "03-31T01", "10-27T01", "04-06T16", "10-05T16"), fc.integer({ min: -4, max: 4 }))
  .map(([change, halfHours]) =>
    made("moment", new Date(Date.parse(`2030-${change}:00Z`) + halfHours * 1_800_000).toISOString()),
  );

const scalar = fc.oneof(
  prose,
  prose.map((text) => made("safe", text)),
  number,
  pick<unknown>(null, true, false, "", 0, 1),
  temporal,
);
const record = fc.dictionary(pick("k", "name", "items", "length", "z"), fc.oneof(fc.nat(3), pick("a", "b"), scalar), {
  maxKeys: 3,
  noNullPrototype: true,
});
const list = fc.array(scalar, { maxLength: 4 });

export const value: fc.Arbitrary<unknown> = fc.oneof(
  { arbitrary: scalar, weight: 8 },
  markup,
  list,
  list.map((items) => made("tuple", items)),
  fc.array(fc.oneof(scalar, list), { maxLength: 4 }),
  fc.array(fc.record({ k: fc.nat(2), name: prose }, { noNullPrototype: true }), { maxLength: 4 }),
  record,
  pick(made("book", ["Tea & jam", 12]), made("query", "k=1&k=2&z=<")),
);

export function holdsWholeFloat(drawn: unknown): boolean {
  if (typeof drawn !== "object" || drawn === null) return false;
  return drawn.$ === "float" ? Number.isSafeInteger(Number(drawn.of)) : Object.values(drawn).some(holdsWholeFloat);
}
