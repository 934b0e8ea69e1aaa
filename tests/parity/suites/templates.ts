import { deepStrictEqual } from "node:assert";
import { made } from "../generators/template-values";
import * as generated from "../generators/templates";
import type { Case, Suite } from "../harness";

const { rendering } = generated;
const each = (sources: string[], context: object = {}): Case[] => sources.map((source) => rendering(source, context));
const page = (name: string): Case => ({ request: { url: `/page/${name}` } });
const helper = (name: string, args: unknown[], kwargs?: object): Case => ({
  probe: "helper",
  input: { name, args, kwargs },
});

export default {
  written: {
    "JavaScript's own properties are not found": each(
      [
        "list.length",
        "text.length",
        "dict.constructor",
        "dict.toString",
        "list.map",
        "book.constructor",
        "query.size",
        "day.getTime",
      ].map((name) => `[{{ ${name} }}]`),
      {
        list: [1],
        text: "ab",
        dict: {},
        book: made("book", ["T", 1]),
        query: made("query", "a=1"),
        day: made("moment", "2030-01-01T00:00:00Z"),
      },
    ),
    "a method is called unless it needs arguments or alters data": each(
      ["loud_title", "page", "burn", "absent", "broken"].map((name) => `[{{ book.${name} }}]`),
      { book: made("book", ["tea", 1]) },
    ),
    "blocks are inherited through several templates, by relative names too": page("shop/list.html"),
    "the request and the context processors reach the template": page("request.html?q=a%26b&q=2&x=%C3%A9"),
    "a missing, malformed or failing template gives a 500": [
      "no.html",
      "malformed.html",
      "failing.html",
      "own-parent.html",
    ].map(page),
    "a name cannot lead out of the templates folder": [
      "../urls.py",
      "../urls.ts",
      "/base.html",
      "shop/../base.html",
    ].map((name) => helper("render_to_string", [name])),
    "a TemplateResponse is rendered after its view": [
      { request: { url: "/late/" } },
      { request: { url: "/too-early/" } },
    ],
    "the loader takes the first template that exists": [[], ["no.html"], ["no.html", "base.html"], "base.html"].map(
      (names) => helper("select_template", [names]),
    ),
    "url and static build addresses": each([
      '{% url "book" 3 "tea" %} {% url "book" book_id=3 slug="tea" %} {% url "page" "a&b é" %}',
      '{% url "book" "x" "tea" %}',
      '{% url "book" 1 slug="x" %}',
      "{% url missing %}",
      '{% load static %}{% static "a b/é&.css" %} {% static "/x.css" as s %}{{ s }} {% static "" %} {% get_media_prefix %}',
    ]),
    "querystring changes a copy of the query": each(
      ["q", "q a=None b=None", "q a=list c='é &'", "empty", "q a=3 as s", "1 2", "a=1 q", "", "list"].map(
        (words) => `{% querystring ${words} %}{{ s }}`,
      ),
      { q: made("query", "a=1&b=2&a=3"), empty: made("query", ""), list: [1, "x"] },
    ),
    "a quoted argument equals the same plain text in a custom filter": rendering('{% load shop %}{{ 1|is_tea:"tea" }}'),
    "custom tags bind their arguments as Python does": each(
      [
        'greet "<a>"',
        "greet name=a",
        "greet a name=a",
        "greet",
        "options x=1 y_z=2",
        'box kind="<" %}<b>{{ a }}</b>{% endbox',
      ].map((words) => `{% load shop %}{% ${words} %}{{ a|with_suffix }}{{ a|safe|twice }}`),
      { a: "<" },
    ),
    "format_html escapes its values and nothing else": [
      helper("format_html", ["<b>{}</b>{}{{}}", "<", made("safe", "<i>")]),
      helper("format_html", ["{1}{0}{x}", 1, null], { x: "'" }),
      ...["{} {}", "{x}", "{:.2f}", "{0}{}", "}", "{", "a { color: red }"].map((template) =>
        helper("format_html", [template, 1]),
      ),
      helper("format_html_join", [
        "<",
        "<li>{} {}</li>",
        [
          ["a", "<"],
          [1, 2],
        ],
      ]),
      helper("json_script", [
        { a: "</script>é", b: [made("decimal", "1.50"), made("span", -5), made("clock", [1, 2, 3])] },
        "<",
      ]),
    ],
    "NaN is text to a text filter": rendering("{{ a|linenumbers }}", { a: made("float", "nan") }),
    "floatformat without the locale has no thousands to group": rendering('{{ 4315.125|floatformat:"2gu" }}'),
    "a QueryDict has no last item": rendering("{{ a|last }}", { a: made("query", "k=1") }),
    "NaN is true, so it is taken for a date": rendering("{{ a|timeuntil:b }}", {
      a: made("day", "2030-01-01"),
      b: made("float", "nan"),
    }),
    "every filter with an argument, on every pair of odd values": generated.oddPairs,
    "a width beyond all memory": { ...rendering("{{ 1|center:999999999 }}"), normalise: ({ error }) => error },
    "a vast file size keeps its exponent": rendering("{{ a|filesizeformat }}", { a: made("float", "79483e250") }),
    "booleans and decimals have a real part": [false, made("decimal", "1.50")].map((a) =>
      rendering("{{ a.real }}", { a }),
    ),
    "a rest parameter takes no keywords unless it says so": each(
      ["count name=1", "tally 1 2", "tally 1 a=2 b=3"].map((words) => `{% load shop %}{% ${words} %}`),
    ),
    "a block inside a custom tag overrides only from the node's nodelist": each(
      ["shout", "keep", "box"].map(
        (tag) =>
          `{% extends "base.html" %}{% load shop %}{% ${tag} %}{% block title %}Own{% endblock %}{% end${tag} %}`,
      ),
    ),
    "random picks an item": [["<"], [7, 7], [], "", "é", 5, { k: 1 }].map((a) => rendering("{{ a|random }}", { a })),
    "a list or a dict cannot name a URL": [[1], { k: 1 }, made("tuple", [1])].map((a) =>
      rendering("{% url a %}", { a }),
    ),
    "a position in a safe string counts code points": rendering("{{ a.1 }}{{ a.2 }}", { a: made("safe", "a😀") }),
    "a custom tag may look a number up in the context, but not a list": [-1, [1]].map((a) =>
      rendering("{% load shop %}{% read a %}", { a }),
    ),
    "a sigma is not final before an apostrophe and a letter": ["BΣ'Σ", "BΣ' a"].map((a) =>
      rendering("{{ a|title }}", { a }),
    ),
    "urlencode leaves empty text safe": rendering("{{ a|urlencode|pprint }}", { a: made("safe", "") }),
    "text helpers": [
      ...["Tea & Jam!", " é_ ", "..", "BookURLList", "a/b c.txt"].flatMap((text) =>
        ["slugify", "get_valid_filename", "camel_case_to_spaces"].map((name) => helper(name, [text])),
      ),
      ...[[], ["a"], ["a", 2, null]].map((items) => helper("get_text_list", [items, "and"])),
    ],
  },
  relayed: {
    "the engines differ as documented on a whole float that a custom tag hands on": async (ask) => {
      const sample = rendering("{% load shop %}{% greet 2.0 %}");
      deepStrictEqual([await ask("django", sample), await ask("mini", sample)], ["Hi, 2.0", "Hi, 2"]);
    },
  },
  generated: {
    "every filter on every kind of value": { cases: generated.oneFilter, quick: 1200 },
    "filters on the values they are meant for": { cases: generated.suitedFilter, quick: 1000 },
    "chains of filters": { cases: generated.filterChain, quick: 600 },
    "dates in other time zones": { cases: generated.zonedDate, quick: 150 },
    lookups: { cases: generated.lookup, quick: 400 },
    "if expressions": { cases: generated.ifExpression, quick: 600 },
    "nested tags": { cases: generated.nestedTags, quick: 400 },
    "malformed templates": { cases: generated.malformed, quick: 800 },
  },
} satisfies Suite;
