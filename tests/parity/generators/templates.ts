import fc from "fast-check";
import type { Case } from "../harness";
import { pick } from "./calls";
import {
  holdsWholeFloat,
  joined,
  links,
  made,
  markup,
  nearClockChange,
  number,
  prose,
  temporal,
  value,
} from "./template-values";

export const rendering = (source: string, context: object = {}): Case => ({
  probe: "render",
  input: { source, context },
});

const words = (text: string): string[] => text.trim().split(/\s+/);

const PLAIN_FILTERS =
  words(`addslashes capfirst date escape escapejs escapeseq filesizeformat first floatformat force_escape
  iriencode json_script last length linebreaks linebreaksbr linenumbers lower make_list phone2numeric pluralize pprint safe
  safeseq slugify striptags time timesince timeuntil title unordered_list upper urlencode urlize wordcount yesno`);

const COUNTS = words(`0 1 2 3 5 9 14 -2 "4" "x" 2.5 None`);
const ARGUMENTS: Record<string, string[]> = {
  add: words(`1 -3 "2" "<" 1.5 b`),
  center: COUNTS,
  cut: [...words(`"a" ";" "&" "" b`), '" "'],
  date: words(`"Y-m-d" "H:i" "SHORT_DATE_FORMAT" "" "c" "r" "U" "e" 5`),
  default: words(`"<x>" 0 b`),
  default_if_none: words(`"<x>" b`),
  dictsort: words(`"k" "name" 0 "0" "k.real" "_x"`),
  dictsortreversed: words(`"k" "name" 1`),
  divisibleby: words(`2 "3" -4 0 b`),
  floatformat: words(`0 1 2 -2 "3g" "-2u" "g" "2gu" "x" "" None`),
  get_digit: words(`0 1 2 6 "x"`),
  join: words(`"," "<br>" "" b`),
  json_script: words(`"id" b`),
  ljust: COUNTS,
  pluralize: words(`"es" "y,ies" "a,b,c" "" b`),
  rjust: COUNTS,
  slice: words(`":2" "1:" "::-1" "-2:" "1:3:2" 2 "::0" "x" "" "1:2:3:4"`),
  stringformat: words(`"s" "r" "d" "05d" ".2f" "+.1e" "g" "#x" "8.3s" "-6d" "c" "a" "%" "s%" "q" "(k)s" ""`),
  time: words(`"H:i" "P" "Y" "TIME_FORMAT" "e"`),
  timesince: ["b"],
  timeuntil: ["b"],
  truncatechars: COUNTS,
  truncatechars_html: COUNTS,
  truncatewords: COUNTS,
  truncatewords_html: COUNTS,
  urlencode: words(`"" "/&"`),
  urlizetrunc: COUNTS,
  wordwrap: COUNTS,
  yesno: words(`"a,b" "a,<b>,c" "a" "a,b,c,d" b`),
};

export const FILTER_NAMES = new Set([...PLAIN_FILTERS, ...Object.keys(ARGUMENTS)]);

const withArgument = (...names: string[]): fc.Arbitrary<string> =>
  pick(...names).chain((name) => pick(...(ARGUMENTS[name] ?? [])).map((argument) => `${name}:${argument}`));
const anyFilter = fc.oneof(pick(...PLAIN_FILTERS), withArgument(...Object.keys(ARGUMENTS)));

function filtering(filters: fc.Arbitrary<string>, subject: fc.Arbitrary<unknown>, other = value): fc.Arbitrary<Case> {
  return fc.tuple(filters, subject, other, fc.nat(4)).map(([chain, a, b, mode]) => {
    const variable = `{{ a|${chain} }}`;
    return rendering(
      mode ? variable : `{% autoescape off %}${variable}{% endautoescape %}`,
      /:b\b/.test(chain) ? { a, b } : { a },
    );
  });
}

const dateCodes = joined(pick(..."aAbcdDeEfFgGhHiIjlLmMnNoOPrsStTUuwWyYzZ -x", "\\\\"), 4);

export const oneFilter = filtering(anyFilter, value);
export const filterChain = filtering(
  fc.array(anyFilter, { minLength: 2, maxLength: 4 }).map((chain) => chain.join("|")),
  value,
);
export const suitedFilter = fc.oneof(
  filtering(fc.oneof(pick("striptags"), withArgument("truncatechars_html", "truncatewords_html")), markup),
  filtering(fc.oneof(pick("urlize", "safe|urlize"), withArgument("urlizetrunc")), links),
  filtering(
    fc.oneof(pick("title", "slugify", "linebreaks"), withArgument("wordwrap", "truncatechars", "center")),
    prose,
  ),
  filtering(
    fc.oneof(pick("filesizeformat", "floatformat"), withArgument("floatformat", "stringformat", "add")),
    number,
    number,
  ),
  filtering(
    fc.oneof(
      dateCodes.map((codes) => `date:"${codes}"`),
      dateCodes.map((codes) => `time:"${codes}"`),
    ),
    temporal,
  ),
  filtering(
    fc.oneof(pick("timesince", "timeuntil", "add:b"), withArgument("timesince", "timeuntil")),
    temporal,
    temporal,
  ),
  filtering(pick("pprint"), fc.array(fc.oneof(value, joined(prose, 12)), { maxLength: 6 })),
);

/** Dates as a site outside UTC shows them. */
export const zonedDate = fc
  .tuple(
    pick("America/New_York", "Europe/Paris", "Australia/Sydney", "Asia/Kolkata"),
    dateCodes,
    fc.oneof(temporal, nearClockChange),
  )
  // JavaScript knows few names of zones before 1970, and mini then refuses these two codes.
  .filter(([, codes, a]) => !(/[eT]/.test(codes) && a.$ === "moment" && a.of < "1970"))
  .map(([zone, codes, a]): Case => {
    const source = `{{ a }}|{{ a|timesince }}|{{ a|time }}|{% now "${codes}" %}|{{ a|date:"${codes}" }}`;
    return { probe: "render", input: { source, context: { a }, zone } };
  });

const step = pick(
  ...words(`0 1 k name z items keys values upper title strip split year day isoformat real days length constructor toString
    __proto__ size map push page_count loud_title page burn broken absent dict lists urlencode count`),
);
export const lookup = fc
  .tuple(
    fc.array(step, { maxLength: 2 }),
    fc.oneof(
      value,
      value.map((result) => made("function", result)),
    ),
  )
  // Python prints a QueryDict's iterators with their addresses in memory.
  .filter(
    ([steps, a]) =>
      !(JSON.stringify(a).includes('"query"') && steps.some((name) => /items|keys|values|lists/.test(name))),
  )
  .map(([steps, a]) =>
    rendering(`{{ ${["a", ...steps].join(".")} }}{% if ${["a", ...steps].join(".")} is None %}?{% endif %}`, { a }),
  );

const operand = pick(...words(`a a b b c missing 0 1 1.0 "a" "" None True False a|length a.0 b|default:missing`));
const operator = pick("and", "or", "==", "!=", "<", ">", "<=", ">=", "in", "not in", "and not", "or not");
const condition = fc
  .tuple(
    pick("", "", "not "),
    operand,
    fc.array(fc.oneof(fc.tuple(operator, operand), fc.tuple(pick("is", "is not"), pick("None", "True", "False"))), {
      maxLength: 3,
    }),
  )
  .map(([prefix, first, rest]) => prefix + [first, ...rest.flat()].join(" "));
const threeValues = fc.oneof(
  ...[value, number, temporal, prose].map((kind) =>
    fc.record({ a: kind, b: kind, c: value }, { noNullPrototype: true }),
  ),
);

export const ifExpression = fc
  .tuple(condition, threeValues)
  .map(([test, context]) => rendering(`{% if ${test} %}yes{% else %}no{% endif %}`, context));

const name = pick(
  ...words(`a b x x y rows pairs missing forloop.counter forloop.last forloop.parentloop.revcounter0 x.k "<q>" 3`),
);
const sequence = pick(...words(`rows rows pairs a missing "ab" x y.list`));
const leaf = fc.oneof(
  pick(
    "text",
    " ",
    "\n",
    "<p> <b>",
    "{# note #}",
    "{% templatetag openblock %}",
    "{% resetcycle %}",
    "{% cycle c %}",
    "{{ c }}",
    "{{ block.super }}",
    '{% now "Y" %}',
    "{% regroup rows by k as g %}{% for y in g %}{{ y.grouper }}{{ y }}{% endfor %}",
  ),
  fc
    .tuple(
      name,
      name,
      pick(
        "{{ A }}",
        "{{ A }}",
        "{% cycle A B %}",
        "{% cycle A B as c %}",
        "{% cycle A B as c silent %}",
        "{% firstof A B %}",
        "{% firstof A B as x %}",
        "{% widthratio A B 100 %}",
        '{% include "parts/item.html" with item=A %}',
        '{% include "parts/item.html" with item=A only %}',
        '{% include "shop/middle.html" %}',
        "{% greet A opening_words=B %}",
        "{% count A B as x %}",
        "{% show_item A %}",
        "{{ A|bold|twice }}",
        '{% url "page" A as y %}',
        '{% read "x" %}',
      ),
    )
    .map(([first, second, form]) => form.replace("A", first).replace("B", second)),
);
const { body } = fc.letrec<{ body: string; nested: string }>((tie) => ({
  body: joined(fc.oneof({ maxDepth: 3, depthIdentifier: "template" }, leaf, tie("nested")), 3),
  nested: fc
    .tuple(
      pick(
        "{% for x in S %}1{% endfor %}",
        "{% for x in S reversed %}1{% empty %}2{% endfor %}",
        "{% for x, y in pairs %}1{% endfor %}",
        "{% if N %}1{% elif x %}2{% else %}-{% endif %}",
        "{% with x=N y=b %}1{% endwith %}",
        "{% with N as y %}1{% endwith %}",
        "{% ifchanged %}1{% endifchanged %}",
        "{% ifchanged N %}1{% else %}2{% endifchanged %}",
        "{% spaceless %}1{% endspaceless %}",
        "{% autoescape off %}1{% endautoescape %}",
        "{% autoescape on %}1{% endautoescape %}",
        "{% filter lower|cut:'a' %}1{% endfilter %}",
        "{% comment %}1{% endcomment %}",
        "{% verbatim %}1{% endverbatim %}",
        "{% block inner %}1{% endblock %}",
        "{% block title %}1{% endblock title %}",
        "{% block body %}1{% endblock %}",
        "{% shout %}1{% endshout %}",
        "{% keep %}1{% endkeep %}",
        "{% box %}1{% endbox %}",
      ),
      fc.record({ S: sequence, N: name, 1: tie("body"), 2: leaf }),
    )
    .map(([form, parts]) => form.replace(/[SN12]/g, (slot) => parts[slot as keyof typeof parts])),
}));

const LISTS = { rows: [{ k: 1 }, { k: 1 }, { k: "<" }], pairs: [made("tuple", [1, "a"]), ["b", made("safe", "<i>")]] };

export const nestedTags = fc
  .tuple(pick("", "", '{% extends "base.html" %}', ' {% extends "shop/middle.html" %}'), body, value, value)
  // A whole float reaches the project's own tags and filters as a plain number, which prints without ".0".
  .filter(([, source, a, b]) => !(/greet|show_item|bold/.test(source) && holdsWholeFloat([a, b])))
  .map(([start, source, a, b]) => rendering(`${start}{% load shop %}${source}`, { a, b, ...LISTS }));

const TAGS =
  words(`autoescape block comment csrf_token cycle extends filter firstof for if ifchanged include load now regroup
  resetcycle spaceless templatetag url verbatim widthratio with static get_static_prefix greet read count options show_item box
  else elif empty endif endfor endblock endwith endverbatim endcomment endbox endfilter nope`);
const tagWord = pick(
  ...words(`a b x in as and or not by with only from silent reversed on == < x=1 name=a "base.html" "late" 'q "s" 1 -1 1. a|upper a|nope
    a| |a a|add a|lower:1 _a a._b a, , a..b ( shop static twice openbrace é a-b`),
);
const junk = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.tuple(pick(...TAGS), joined(tagWord, 5, " ")).map(([tag, rest]) => `{% ${tag} ${rest} %}`),
  },
  {
    weight: 2,
    arbitrary: fc
      .tuple(pick(...TAGS.slice(0, 22)), joined(tagWord, 4, " "))
      .map(([tag, rest]) => `{% ${tag} ${rest} %}x{% end${tag} %}`),
  },
  joined(pick(..."a|: .\"'\\-+1e_", "upper", "add", "é"), 6).map((text) => `{{ ${text} }}`),
  pick("{{", "}}", "{%", "%}", "{#", "#}", "{", "\n", "text", "{{}}", "{% %}"),
);
export const malformed = fc
  .tuple(pick("", "{% load shop static %}"), joined(junk, 3))
  .map(([start, source]) => rendering(start + source, { a: "x<", b: [1, 2] }));

/** Values on which JavaScript's truth, equality or conversion is not Python's. */
const ODD_VALUES = [
  ...[null, true, "", "0", 0, 3, [], [0, "<"], {}],
  ...[made("float", "nan"), made("float", "-inf"), made("float", "-0.0"), made("decimal", "0.0"), made("safe", "")],
  ...[made("day", "2030-01-02"), made("clock", [0, 0, 0]), made("span", 0), made("query", "")],
];

/** Chance draws a given filter with two given values about once in a million cases. */
export const oddPairs: Case[] = Object.keys(ARGUMENTS).flatMap((name) =>
  ODD_VALUES.flatMap((a) => ODD_VALUES.map((b) => rendering(`{{ a|${name}:b }}`, { a, b }))),
);
