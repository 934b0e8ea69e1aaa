import { drawing, validation } from "../generators/forms";
import { made } from "../generators/template-values";
import type { Case, Suite } from "../harness";

const validating = (kind: string, options: object, data: unknown, more: object = {}): Case => ({
  probe: "validate",
  input: { fields: [["a", kind, options]], options: { data, ...more } },
});
const typing = (kind: string, texts: string[], options: object = {}): Case[] =>
  texts.map((a) => validating(kind, options, { a }));
const file = { field: "attachment", name: "a.txt", type: "text/plain", text: "hi" };

export default {
  written: {
    "a form inherits, reorders and changes its fields, and takes an upload": {
      steps: [
        { request: { url: "/upload/" } },
        { request: { method: "POST", url: "/upload/", form: [["subject", "<Tea>"]], files: [file] } },
        { request: { method: "POST", url: "/upload/", form: [["attachment", "a.txt"]] } },
        { request: { method: "POST", url: "/upload/?json", form: [["sender", "é"]] } },
      ],
    },
    "an unbound form is invalid, has no errors and no cleaned data": validating("CharField", {}, null),
    "an empty object binds a form": validating("CharField", {}, {}),
    "values from JSON are not only text": [
      "CharField",
      "IntegerField",
      "FloatField",
      "DecimalField",
      "BooleanField",
      "MultipleChoiceField",
      "DateField",
    ].flatMap((kind) => [5, 2.5, 0, true, false, null, [], ["a"], {}].map((a) => validating(kind, {}, { a }))),
    "an unchanged form may be permitted to be empty": ["", "x"].map((a) =>
      validating("IntegerField", {}, { a }, { empty_permitted: true, use_required_attribute: false }),
    ),
    "a file cannot be both sent and cleared": [{}, { a: made("file", ["a.txt", "hi"]) }].map((files) =>
      validating("FileField", { required: false }, { "a-clear": "on" }, { files }),
    ),
    "an unknown option is refused": [
      validating("CharField", { size: 3 }, {}),
      validating("CharField", {}, {}, { size: 3 }),
    ],
    "one file input cannot take several files": validating(
      "FileField",
      { widget: made("widget", ["FileInput", { attrs: { multiple: true } }]) },
      {},
    ),
    "dates are read in ISO and American forms": typing("DateTimeField", [
      "2030-01-05T09:30+01:00",
      "1/5/30 9:30",
      "2030-02-30",
      "2030-01-05 24:00",
    ]),
    "a space may stand before the offset, but not after a short fraction": typing("DateTimeField", [
      "2030-01-05x09:30 +01:00",
      "2030-01-05x09:30:15,5 +01:00",
    ]),
    "two digits after a week are an hour": typing("DateTimeField", ["2028-W05-05", "2028-W05-5"]),
    "a step cannot be measured in a number beyond any float": typing("DecimalField", ["1e400"], { step_size: 3 }),
    "a step is measured from the exact distance to the offset": ["IntegerField", "DecimalField"].flatMap((kind) =>
      typing(kind, ["9007199254740993"], { min_value: 2, step_size: 3 }),
    ),
    "a widget without choices has no choice label": {
      probe: "draw",
      input: { fields: [["a", "CharField", {}]], source: "{% for o in form.a %}{{ o.choice_label }}{% endfor %}" },
    },
    "the value of a date and time prints as any other does": {
      probe: "draw",
      input: {
        fields: [["a", "DateTimeField", { initial: made("moment", "2030-01-05T09:30:00Z") }]],
        source: '{{ form.a.value }}|{{ form.a.value|date:"j H" }}|{{ form.a.value.hour }}|{{ form.a }}',
      },
    },
    "several hidden inputs stay hidden whatever type is asked for": {
      probe: "draw",
      input: {
        fields: [
          [
            "a",
            "MultipleChoiceField",
            { initial: [1], widget: made("widget", ["MultipleHiddenInput", { attrs: { type: "search" } }]) },
          ],
        ],
        source: "{{ form.a }}",
      },
    },
    "a form or a field can have its own template": {
      probe: "draw",
      input: {
        fields: [["a", "CharField", { template_name: "own-field.html" }]],
        attributes: { template_name: "own-form.html" },
        options: { data: {} },
        source: "{{ form }}",
      },
    },
    "a form with no fields draws nothing": {
      probe: "draw",
      input: { fields: [], source: "[{{ form }}{{ form.as_table }}]" },
    },
  },
  generated: {
    "input to every kind of field": { cases: validation, quick: 1500 },
    "drawing forms": { cases: drawing, quick: 500 },
  },
} satisfies Suite;
