import { catching, LookupError, NotInMini } from "./errors";

const ALIASES: [RegExp, string][] = [
  [/^(utf_?8|u8|utf|cp65001)$/, "utf-8"],
  [/^utf_8_sig$/, "utf-8-sig"],
  [/^(ascii|us_ascii|us|646|ansi_x3[._]4_1968)$/, "ascii"],
  [/^(latin_?1|latin|l1|iso_?8859_1|iso8859|8859|cp819)$/, "latin-1"],
  [/^(utf_?16|u16)$/, "utf-16"],
  [/^utf_16_?(le|be)$/, "utf-16-$1"],
  [/^(?:cp|windows_|)(125[0-8])$/, "windows-$1"],
  [/^iso_?8859_([2-9]|1[0345])$/, "iso-8859-$1"],
  [/^(latin2|l2)$/, "iso-8859-2"],
  [/^(latin9|l9)$/, "iso-8859-15"],
  [/^koi8_r$/, "koi8-r"],
  [/^(gbk|cp936|ms936)$/, "gbk"],
];

/** Codecs that Python has and that JavaScript's decoders lack, or spell with different tables. */
const PYTHON_ONLY =
  /^(utf_?(7|32.*)|(cp|ibm)\d{3,4}|iso_?(2022|8859_1[16]).*|latin([3-8]|10)|euc.*|gb(2312|18030)|big5.*|s(hift)?_?jis.*|koi8_[ut]|mac.+|hz|johab|tis_?620|idna|punycode|(raw_)?unicode_escape)$/;

/** The one name that mini has for a charset, or null when Python does not know it either. */
export function findCharset(name: string): string | null {
  const spelling = name
    .toLowerCase()
    .replace(/[^a-z0-9.]+/g, "_")
    .replace(/^_|_$/g, "");
  const alias = ALIASES.find(([pattern]) => pattern.test(spelling));
  if (alias) return spelling.replace(...alias);
  if (PYTHON_ONLY.test(spelling)) throw new NotInMini(`\`${name}\` codec`);
  return null;
}

export function requireCharset(name: string): string {
  const charset = findCharset(name);
  if (charset === null) throw new LookupError(`unknown encoding: ${name}`);
  return charset;
}

/** Bytes 0x80 to 0x9f. Some releases of Node decode Windows-1252 as Latin-1, so its decoder cannot be asked. */
const WINDOWS_1252 = "€\0‚ƒ„…†‡ˆ‰Š‹Œ\0Ž\0\0‘’“”•–—˜™š›œ\0žŸ";

function* highCharacters(charset: string): Generator<[code: number, character: string]> {
  if (charset === "ascii") return;
  const isLatin = charset === "latin-1" || charset === "windows-1252";
  const decoder = isLatin ? null : new TextDecoder(charset);
  for (let byte = 0x80; byte <= 0xff; byte++) {
    if (charset === "gbk") {
      for (let trail = 0x40; trail < 0xff; trail++) {
        const character = decoder?.decode(Uint8Array.of(byte, trail)) ?? "";
        if (/^[^\p{Co}\ufffd]$/u.test(character)) yield [byte * 256 + trail, character];
      }
      continue;
    }
    let character = decoder?.decode(Uint8Array.of(byte)) ?? String.fromCharCode(byte);
    if (byte < 0xa0 && charset.startsWith("iso")) character = String.fromCharCode(byte);
    if (byte < 0xa0 && charset === "windows-1252") character = WINDOWS_1252.charAt(byte - 0x80);
    const unassigned = character === "\ufffd" || (charset.startsWith("windows") && character < "\xa0");
    if (!unassigned) yield [byte, character];
  }
}

/** A code above 255 stands for two bytes. */
export type CharsetTable = { characters: Map<number, string>; codes: Map<string, number> };

const tables = new Map<string, CharsetTable>();

/** Both directions of a charset that extends ASCII by a table. */
export function charsetTable(charset: string): CharsetTable {
  let table = tables.get(charset);
  if (!table) {
    const ascii = Array.from({ length: 0x80 }, (_, code) => [code, String.fromCharCode(code)] as const);
    const characters = new Map([...ascii, ...highCharacters(charset)]);
    table = { characters, codes: new Map([...characters].reverse().map(([code, character]) => [character, code])) };
    tables.set(charset, table);
  }
  return table;
}

/** Whether Python has such a codec. It never throws: one that mini lacks fails only when it is used. */
export function isCharset(name: string): boolean {
  return catching([NotInMini], () => findCharset(name) !== null, true);
}
