import fc from "fast-check";
import { Context, Engine } from "@/runtime/mini/template";
import { BUILT_IN_FILTERS } from "@/runtime/mini/template/filters/built-in-filters";
import { BUILT_IN_TAGS } from "@/runtime/mini/template/tags/built-in-tags";
import type { Target } from "../fuzz";
import { isPythonError } from "./python-errors";

const VALUES = { text: "Tea & <b>jam</b>", n: 3, rows: [{ a: 1 }], map: { a: [1] }, day: new Date(0), none: null };
const FILTERS = [...BUILT_IN_FILTERS.keys()];
const OPERANDS = [...Object.keys(VALUES), "rows.0.a", "map.items", "missing", "2", "-1.5", '"a,b"', "'1:'", '_("x")'];

const operand = fc.constantFrom(...OPERANDS);
const filter = fc.constantFrom(...BUILT_IN_FILTERS).chain(([name, { fewest, most }]) => {
  const [bare, given] = [fc.constant(`|${name}`), operand.map((argument) => `|${name}:${argument}`)];
  return most < 2 ? bare : fewest < 2 ? fc.oneof(bare, given) : given;
});
const expression = fc.tuple(operand, fc.array(filter, { maxLength: 2 })).map((parts) => parts.flat().join(""));

/** `E` stands for an expression, and `B` for a body. */
const FORMS = [
  ...["{{ E }}", "<p>{{ E }}\n", "{# E #}", "{% firstof E E %}", "{% cycle E E as c %}{% resetcycle %}"],
  ...["{% widthratio E E E %}", "{% regroup E by a as groups %}", '{% now "jS F Y" %}', "{% templatetag openblock %}"],
  ...["{% include E with a=E only %}", "{% extends E %}", "{% querystring map a=E %}", "{% csrf_token %}"],
  ...["{% if E in E or not E %}B{% elif E >= E %}B{% else %}B{% endif %}", "{% with a=E %}B{% endwith %}"],
  ...["{% for a in E reversed %}B{% empty %}B{% endfor %}", "{% for a, b in E %}B{% endfor %}"],
  ...["{% block main %}B{{ block.super }}{% endblock main %}", "{% autoescape off %}B{% endautoescape %}"],
  ...["{% filter upper %}B{% endfilter %}", "{% ifchanged E %}B{% endifchanged %}", "{% comment %}B{% endcomment %}"],
  ...["{% spaceless %}B{% endspaceless %}", "{% verbatim %}B{% endverbatim %}", "{% url E E as link %}"],
];

function template(depth: number): fc.Arbitrary<string> {
  const body = depth > 0 ? template(depth - 1) : fc.constant("text");
  const fill = (piece: string) => (piece === "E" ? expression : piece === "B" ? body : fc.constant(piece));
  const forms = FORMS.map((form) => fc.tuple(...form.split(/([EB])/).map(fill)));
  return fc.array(fc.oneof(...forms), { minLength: 1, maxLength: 2 }).map((parts) => parts.flat().join(""));
}

export const templates: Target = {
  grammar: {
    tokens: [
      ...`{{ }} {% %} {# #} { } | : . , = " ' \\ _( ) as in not and with only == end`.split(" "),
      ...[...BUILT_IN_TAGS.keys()].flatMap((tag) => [`{% ${tag} `, `{% end${tag} %}`]),
      ...FILTERS.map((name) => `|${name}`),
      ...OPERANDS,
    ],
    valid: template(2),
    nests: [
      ["", "{% if n %}", "deep", "{% endif %}", ""],
      ["", "{% for a in rows %}", "{{ a }}", "{% endfor %}", ""],
      ["", "{% with a=n %}", "{{ a }}", "{% endwith %}", ""],
      ["{% if ", "not ", "n", " and n", " %}{% endif %}"],
      ["{% if n", " and n", "", "", " %}{% endif %}"],
      ["{% if none %}", "{% elif none %}", "", "", "{% endif %}"],
      ["{{ map", ".a", "", "|lower", " }}"],
      ["", "{{", "", "{%", ""],
      ["{% firstof ", '"', " ", "\\'", " %}"],
    ],
  },
  readers: [(text) => new Engine().fromString(text).render(new Context({ ...VALUES }))],
  isNamed: isPythonError,
};

/** Many filters parse their input or their argument: as HTML, a number, a slice, a date format. */
export const filters: Target = {
  ...templates,
  grammar: {
    tokens: [...`| : . , " ' \\ < > </ <!-- & &# ; % - e 0 9 g u www. @ http://`.split(" "), ...OPERANDS],
    valid: expression.map((text) => `{{ ${text} }}`),
    nests: FILTERS.flatMap((name) => [
      ["{{ '", "<a ", "", "&.", `'|${name} }}`],
      ["{{ '", "<b>", "a", " a", `'|${name}:2 }}`],
      [`{{ n|${name}:`, "9", "", "", " }}"],
      [`{{ n|${name}:999999999`, "", "", "", " }}"],
    ]),
  },
};
