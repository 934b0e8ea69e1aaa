import { decodeEntities } from "./decode-entities";

// Django's filters lean on Python's HTMLParser, whose view of malformed markup shows in their output. A parser that
// follows the HTML standard would differ from it, so this one follows Python 3.14.

export type HtmlPiece =
  { kind: "text"; text: string } | { kind: "start" | "end" | "self-closing"; name: string; text: string };

const BLANK = "\\t\\n\\r\\f ";
const TAG_NAME = new RegExp(`</?([a-zA-Z][^${BLANK}/>]*)[${BLANK}/]*`, "y");
const VALUE = `[${BLANK}]*=[${BLANK}]*(?:'[^']*'|"[^"]*"|(?!['"])[^>${BLANK}]*)`;
const ATTRIBUTE = new RegExp(`(?<=['"${BLANK}/])[^${BLANK}/>][^${BLANK}/=>]*(?:${VALUE})?([${BLANK}/]*)`, "y");
const RAW_TEXT = ["script", "style", "xmp", "iframe", "noembed", "noframes", "plaintext"];
const ESCAPABLE_TEXT = ["textarea", "title"];

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** `end` is -1 for markup that is never closed, which swallows the rest of the input. */
type Markup = { end: number; piece?: HtmlPiece };

function readTag(html: string, start: number): Markup | null {
  const opening = matchAt(TAG_NAME, html, start);
  if (!opening) return null;
  let end = start + opening[0].length;
  let filler = opening[0];
  for (let attribute = matchAt(ATTRIBUTE, html, end); attribute; attribute = matchAt(ATTRIBUTE, html, end)) {
    end += attribute[0].length;
    filler = attribute[1] ?? "";
  }
  if (html[end++] !== ">") return { end: -1 };
  const kind = html[start + 1] === "/" ? "end" : filler.endsWith("/") ? "self-closing" : "start";
  return { end, piece: { kind, name: (opening[1] ?? "").toLowerCase(), text: html.slice(start, end) } };
}

/** The markup that begins with the `<` at `start`; null when that `<` is only text. */
function readMarkup(html: string, start: number, lastCommentEnd: number): Markup | null {
  const past = (closer: RegExp, from: number): Markup => ({ end: matchAt(closer, html, from) ? closer.lastIndex : -1 });
  if (html.startsWith("<!--", start)) return past(lastCommentEnd >= start + 4 ? /--!?>/g : /-?>/y, start + 4);
  if (html.startsWith("<![CDATA[", start)) return past(/\]\]>/g, start + 9);
  return readTag(html, start) ?? (/[!?/]/.test(html.charAt(start + 1)) ? past(/>/g, start + 2) : null);
}

/**
 * The text and the tags of `html`, without comments and declarations. With `decodeEntities` it reads as a parser that
 * waits for more input would, and so leaves out an ending that could be half of an entity or of a tag.
 */
export function* readHtml(html: string, options: { decodeEntities: boolean }): Generator<HtmlPiece> {
  const waits = options.decodeEntities;
  const lastCommentEnd = Math.max(html.lastIndexOf("-->"), html.lastIndexOf("--!>"));
  let element: string | null = null;
  for (let at = 0; at < html.length; ) {
    const boundary: RegExp = element ? new RegExp(`</${element}(?=[${BLANK}/>])`, "gi") : /</g;
    const found = element === "plaintext" ? null : matchAt(boundary, html, at);
    const text = html.slice(at, found?.index);
    if (!found && waits && element !== "plaintext" && (element || /&[^\t\n\r\f ;&]{0,33}$/.test(text.slice(-34))))
      return;
    const isRaw = element !== null && RAW_TEXT.includes(element);
    if (text) yield { kind: "text", text: isRaw ? text : waits ? decodeEntities(text) : closeEntities(text) };
    if (!found) return;
    const markup = readMarkup(html, found.index, lastCommentEnd);
    if (!markup) {
      at = found.index + 1;
      if (at < html.length || !waits) yield { kind: "text", text: "<" };
      continue;
    }
    if (markup.end < 0) {
      if (!waits && html.slice(found.index) === "</") yield { kind: "text", text: "</" };
      return;
    }
    at = markup.end;
    if (!markup.piece || markup.piece.kind === "text") continue;
    yield markup.piece;
    const { kind, name } = markup.piece;
    element = kind === "start" && [...RAW_TEXT, ...ESCAPABLE_TEXT].includes(name) ? name : null;
  }
}

/** Whatever looks like an entity gets its semicolon, so `AT&T rocks` becomes `AT&T; rocks`, as it does in Django. */
function closeEntities(text: string): string {
  return text.replace(/(&[a-zA-Z][-.a-zA-Z\d]*|&#(?:\d+|[xX][\da-fA-F]+)(?![\da-fA-F]));?/g, "$1;");
}
