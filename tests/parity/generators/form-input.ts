import fc from "fast-check";
import { pick } from "./calls";
import { joined, prose } from "./template-values";

const among = (text: string): fc.Arbitrary<string> =>
  pick(...text.split(" ").map((piece) => piece.replaceAll("␣", " ").replace("∅", "")));
const inRow = (...parts: fc.Arbitrary<string>[]): fc.Arbitrary<string> =>
  fc.tuple(...parts).map((pieces) => pieces.join(""));

const host = fc.oneof(
  among(
    "example.com localhost a.b.co 1.2.3.4 01.2.3.4 [::1] [1.2.3.4] [1::2::3] [::ffff:1.2.3.4] é.fr a.xn--p1ai example.com. a.c 😀.com",
  ),
  joined(among("a - . com 1 _ é ␣ A"), 5),
);
const day = fc.oneof(
  inRow(
    among("2030 2028 0001 9999 30 0000"),
    among("- - - ∅ /"),
    among("01 2 02 12 13 W05"),
    among("- - - ∅"),
    among("1 05 28 29 31 32"),
  ),
  inRow(among("1 02 12 13"), pick("/"), among("1 29 31 ␣5"), pick("/"), among("2030 68 69 030")),
  inRow(among("Jan␣5 5␣jan 31␣September FEBRUARY␣29 Sept␣1 May␣␣7"), among("␣ ,␣ ,"), among("2028 2030 30")),
);
const clock = inRow(
  among("09 9 00 23 24"),
  among(":30 :5 :00 :60 ∅ 30"),
  among("∅ ∅ :15 :00 :61 :15.25 :15,5 :15.1230000 ␣pm"),
);

export const INPUTS = {
  text: fc.oneof(prose, among("tea jam ␣tea␣ a\0b a-b_c é-1 12 1,2 ∅")),
  number: inRow(
    among("∅ ∅ ∅ - + ␣"),
    among("0 1 5 12 007 1_0 ٣ 123456 ∅ nan inf 1,000 9007199254740993"),
    among("∅ ∅ ∅ . .0 .00 .5 .25 .125"),
    among("∅ ∅ ∅ ∅ e2 E-3 e400 ␣ x"),
  ),
  email: inRow(
    fc.oneof(among('ada a.b a+b "a␣b" "a\\"b" "a@b"'), joined(among("a . é ␣ @ ' ı"), 3)),
    among("@ @ @ @ ∅"),
    host,
  ),
  url: inRow(
    among("http:// https:// ∅ // FTP:// javascript: x:// http:/"),
    among("∅ ∅ ∅ u@ u:p@ @"),
    host,
    among("∅ ∅ :80 :123456 :"),
    among("∅ / /a␣b ?q=é #x /@a.com"),
  ),
  uuid: inRow(
    among("∅ ∅ { urn:uuid: ␣"),
    among(
      "12345678-1234-5678-9abc-DEF012345678 123456781234567812345678123456_8 0x345678123456781234567812345678 1234 g2345678123456781234567812345678",
    ),
    among("∅ ∅ } -"),
  ),
  day,
  clock,
  moment: fc.oneof(day, inRow(day, among("␣ T ␣␣ x"), clock, among("∅ ∅ Z +01:00 -0530 +02 ␣+01:00 +25:00 z"))),
  flag: among("on true True false FALSE 0 1 2 3 unknown ∅ no"),
  choice: among("s m l 1 2 ∅ x < None Sizes"),
};
