import { isEmailAddress } from "../../core/validators/addresses";
import { catching, ValueError } from "../../python/errors";
import { str } from "../../python/repr";
import { countCodePoints, lstrip, rstrip, SPACE, WORD } from "../../python/strings";
import { parseQsl, quote, quotePlus, unquote, urlsplit, urlunsplit } from "../../python/urllib";
import { SafeString } from "../safestring";
import { decodeEntities } from "./decode-entities";
import { escapeText } from "./escape";

const LONGEST_URL = 2048;
const WORDS = new RegExp(`[^${SPACE}<>"']+|[${SPACE}<>"']+`, "g");
const WITH_SCHEME = new RegExp(`^https?://\\[?[${WORD}]`, "iu");
const BARE_HOST = new RegExp(`^www\\.|^(?!http)[${WORD}][^@]+\\.(?:com|edu|gov|int|mil|net|org)(?:$|/)`, "iu");

const requote = (part: string): string => quote(unquote(part), "!$&'()*+,;=:/?#[]@~");

/** Percent-encodes a URL, unless it is already encoded. */
export function smartUrlquote(url: string): string {
  const parts = catching([ValueError], () => urlsplit(url), null);
  if (!parts) return requote(url);
  const pairs = parseQsl(parts.query, { keepBlankValues: true });
  const query = pairs.map((pair) => pair.map((half) => quotePlus(unquote(half))).join("=")).join("&");
  const { scheme, netloc, path, fragment } = parts;
  return urlunsplit({ scheme, netloc: requote(netloc), path: requote(path), query, fragment: requote(fragment) });
}

/** `text` without closing semicolons, unless they end an entity. */
function withoutSemicolons(text: string): string {
  if (!text.endsWith(";")) return text;
  const ampersand = text.lastIndexOf("&");
  const entity = text.slice(ampersand);
  const decoded = decodeEntities(entity);
  if (decoded !== entity && !decoded.endsWith(";")) return text;
  const bare = rstrip(text, ".,:;!");
  return ampersand >= 0 && text.endsWith(";;") ? text.slice(0, text.indexOf(";", bare.length) + 1) : bare;
}

/** Parts a word into the brackets before a link, the link, and the punctuation after it. */
function separatePunctuation(word: string): [lead: string, core: string, trail: string] {
  let core = lstrip(word, "([");
  const lead = word.slice(0, word.length - core.length);
  let trail = "";
  const surplus = new Map<string, number>();
  for (const [opener, closer] of [
    ["(", ")"],
    ["[", "]"],
  ] as const) {
    surplus.set(closer, core.split(closer).length - core.split(opener).length);
  }
  const shortenTo = (shorter: string): void => {
    trail = core.slice(shorter.length) + trail;
    core = shorter;
  };
  for (let before = -1; core && core.length !== before; ) {
    before = core.length;
    for (const [closer, count] of surplus) {
      if (count <= 0 || !core.endsWith(closer)) continue;
      // Django forgets the punctuation that followed the bracket, so "(a.com)." loses its full stop there too.
      trail = "";
      shortenTo([...core].slice(0, -count).join(""));
      surplus.delete(closer);
    }
    shortenTo(rstrip(core, core.includes("&") ? ".,:!" : ".,:;!"));
    shortenTo(withoutSemicolons(core));
  }
  return [lead, core, trail];
}

function linkTarget(core: string): string | null {
  if (countCodePoints(core) <= LONGEST_URL) {
    if (WITH_SCHEME.test(core)) return smartUrlquote(decodeEntities(core));
    if (BARE_HOST.test(core)) return smartUrlquote(`http://${decodeEntities(core)}`);
  }
  if (core.includes(":") || !isEmailAddress(core, [])) return null;
  const at = core.lastIndexOf("@");
  return `mailto:${quote(core.slice(0, at), "")}@${quote(core.slice(at + 1), "")}`;
}

type UrlizeOptions = { trimUrlLimit?: number | null; nofollow?: boolean; autoescape?: boolean };

/** Turns the URLs and e-mail addresses in `text` into links. */
export function urlize(text: unknown, { trimUrlLimit = null, nofollow, autoescape }: UrlizeOptions = {}): string {
  const shown = autoescape && !(text instanceof SafeString) ? escapeText : (piece: string): string => piece;
  return str(text).replace(WORDS, (word) => {
    if (!/[.@:]/.test(word)) return shown(word);
    const [lead, core, trail] = separatePunctuation(word);
    const target = linkTarget(core);
    if (!target) return shown(word);
    const isLong = trimUrlLimit !== null && countCodePoints(core) > trimUrlLimit;
    const label = isLong ? `${[...core].slice(0, Math.max(0, trimUrlLimit - 1)).join("")}…` : core;
    const rel = nofollow && !target.startsWith("mailto:") ? ' rel="nofollow"' : "";
    return `${shown(lead)}<a href="${escapeText(target)}"${rel}>${shown(label)}</a>${shown(trail)}`;
  });
}
