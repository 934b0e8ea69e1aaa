import { str } from "mini/python/values";
import { Library, Node } from "mini/template";
import { stringfilter } from "mini/template/defaultfilters";
import { conditionalEscape, formatHtml } from "mini/utils/html";
import { markSafe } from "mini/utils/safestring";

export const register = new Library();

register.filter(
  stringfilter(function withSuffix(value, suffix = "!") {
    return `${value}${str(suffix)}`;
  }),
);
register.filter(
  "twice",
  stringfilter((value) => `${value}${value}`),
  { isSafe: true },
);
register.filter("is_tea", (_value, kind) => kind === "tea");
register.filter(
  "bold",
  (value, { autoescape }) => markSafe(`<b>${autoescape ? conditionalEscape(value) : str(value)}</b>`),
  {
    needsAutoescape: true,
  },
);

register.simpleTag("greet", (name, openingWords = "Hi") => formatHtml("{}, {}", openingWords, name));
register.simpleTag("read", (context, name) => context.get(name, "<none>"), { takesContext: true });
register.simpleTag("count", (...values) => values.length);
register.simpleTag("tally", (...argsAndKwargs) => `${argsAndKwargs.length - 1} ${Object.keys(argsAndKwargs.at(-1))}`);
register.simpleTag("options", (kwargs) => Object.keys(kwargs).join(","));
register.inclusionTag("parts/item.html", function showItem(item) {
  return { item };
});
register.simpleBlockTag("box", (content, kind = "plain") => formatHtml('<div class="{}">{}</div>', kind, content));

class Shout extends Node {
  constructor(body) {
    super();
    this.body = body;
  }

  render(context) {
    return this.body.render(context).toUpperCase();
  }
}

register.tag("shout", (parser) => {
  const body = parser.parse(["endshout"]);
  parser.deleteFirstToken();
  return new Shout(body);
});

register.tag("keep", (parser) => {
  const nodelist = parser.parse(["endkeep"]);
  parser.deleteFirstToken();
  return { nodelist, render: (context) => nodelist.render(context) };
});
