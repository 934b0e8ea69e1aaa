import { settings } from "../../conf";
import { IndexError } from "../../python/errors";
import { splitWords } from "../../python/strings";
import { static as staticUrl } from "../../templatetags/static";
import { iriToUri } from "../../utils/encoding";
import { conditionalEscape } from "../../utils/html/escape";
import { TemplateSyntaxError } from "../exceptions";
import type { Registry, TagCompiler } from "../registry";
import { printOrStore } from "../tag-arguments";

function wordAt(words: string[], index: number): string {
  const word = words[index];
  if (word === undefined) throw new IndexError("list index out of range");
  return word;
}

const staticTag: TagCompiler = (parser, token) => {
  const words = token.splitContents();
  if (words.length < 2) throw new TemplateSyntaxError("'static' takes at least one argument (path to file)");
  const path = parser.compileFilter(wordAt(words, 1));
  const target = words.at(-2) === "as" ? wordAt(words, 3) : undefined;
  return {
    render(context) {
      const url = staticUrl(path.resolve(context) as string);
      return printOrStore(context.autoescape ? conditionalEscape(url) : url, target, context);
    },
  };
};

function prefixTag(setting: "STATIC_URL" | "MEDIA_URL"): TagCompiler {
  return (_parser, token) => {
    const words = splitWords(token.contents);
    if (words.length > 1 && words[1] !== "as")
      throw new TemplateSyntaxError(`First argument in '${words[0]}' must be 'as'`);
    const target = words.length > 1 ? wordAt(words, 2) : undefined;
    return { render: (context) => printOrStore(iriToUri(settings[setting]), target, context) };
  };
}

export const STATIC_LIBRARY: Registry = {
  tags: new Map([
    ["static", staticTag],
    ["get_static_prefix", prefixTag("STATIC_URL")],
    ["get_media_prefix", prefixTag("MEDIA_URL")],
  ]),
  filters: new Map(),
};
