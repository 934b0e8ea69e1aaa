import fc from "fast-check";
import type { Case } from "../harness";
import { pick } from "./calls";
import { INPUTS } from "./form-input";
import { made } from "./template-values";

type Options = Record<string, fc.Arbitrary<unknown>>;

/** An object with a few of these options. */
const some = (options: Options): fc.Arbitrary<Record<string, unknown>> =>
  fc
    .subarray(Object.keys(options), { maxLength: Math.min(4, Object.keys(options).length) })
    .chain((names) =>
      fc.record(Object.fromEntries(names.map((name) => [name, options[name]])) as Options, { noNullPrototype: true }),
    );

const attrs = some({
  class: pick("a <b>"),
  id: pick("own"),
  disabled: pick(true, false),
  "data-n": pick(1, null),
  step: pick(2),
  "aria-describedby": pick("tip"),
  type: pick("search"),
});
const widget = (...kinds: string[]): fc.Arbitrary<unknown> =>
  fc.tuple(pick(...kinds), attrs).map(([kind, given]) => made("widget", [kind, { attrs: given }]));

const choices = pick<unknown>(
  [
    ["s", "Small"],
    ["m", "<Medium>"],
    ["<", made("safe", "<i>Less</i>")],
  ],
  [
    ["", "---"],
    [1, "One"],
    [2, 2.5],
  ],
  [
    [null, "None"],
    [
      "Sizes",
      [
        ["s", "Small"],
        ["l", "Large"],
      ],
    ],
    ["1", "One"],
  ],
  { s: "Small", Sizes: { m: "Medium" } },
  made("function", [
    ["l", "Large"],
    ["l", "Again"],
  ]),
  [],
);
const TEXT: Options = {
  max_length: pick(1, 5, 30),
  min_length: pick(1, 3),
  empty_value: pick(null),
  initial: pick("tea", made("function", "<x>")),
  widget: widget("TextInput", "Textarea", "PasswordInput", "HiddenInput", "TelInput"),
  validators: pick(
    [made("no_jam", null)],
    [made("validator", ["RegexValidator", "^\\w+$"]), made("validator", ["MinLengthValidator", 2])],
    ...["validate_ipv46_address", "validate_integer", "validate_domain_name"].map((name) => [
      made("ready_validator", name),
    ]),
  ),
};
const NUMBER: Options = {
  min_value: pick(0, 2),
  max_value: pick(10),
  step_size: pick(3),
  initial: pick(5, 0),
  widget: widget("NumberInput", "TextInput"),
};
const ONE_OF: Options = { initial: pick("s", 1), widget: widget("Select", "RadioSelect", "HiddenInput") };
const SEVERAL: Options = {
  initial: pick(["s", 1], []),
  widget: widget("SelectMultiple", "CheckboxSelectMultiple", "MultipleHiddenInput"),
};
const coerce = pick(made("int", null));

const KINDS: [kind: string, input: keyof typeof INPUTS, optional: Options, always?: Options][] = [
  ["CharField", "text", { ...TEXT, strip: pick(false) }],
  ["SlugField", "text", { ...TEXT, allow_unicode: pick(true) }],
  ["RegexField", "text", TEXT, { regex: pick("^[a-z]+$", "\\d") }],
  ["EmailField", "email", TEXT],
  ["URLField", "url", { max_length: pick(20) }, { assume_scheme: pick("https", "http") }],
  ["UUIDField", "uuid", {}],
  ["IntegerField", "number", NUMBER],
  ["FloatField", "number", { ...NUMBER, step_size: pick(0.25, 0.1), min_value: pick(0.5, 1) }],
  [
    "DecimalField",
    "number",
    { ...NUMBER, max_digits: pick(1, 4), decimal_places: pick(0, 1, 2, 7), initial: pick(made("decimal", "5.00")) },
  ],
  ["BooleanField", "flag", { initial: pick(true, false), widget: widget("CheckboxInput", "HiddenInput") }],
  ["NullBooleanField", "flag", { initial: pick(true, false), widget: widget("NullBooleanSelect", "TextInput") }],
  [
    "DateField",
    "day",
    {
      initial: pick(made("day", "2030-01-05")),
      input_formats: pick(["%d/%m/%Y", "%Y%m%d"]),
      widget: widget("DateInput", "TextInput"),
    },
  ],
  [
    "TimeField",
    "clock",
    {
      initial: pick(made("clock", [9, 30, 0, 5])),
      input_formats: pick(["%I:%M %p"]),
      widget: pick(made("widget", ["TimeInput", { format: "%H.%M" }])),
    },
  ],
  [
    "DateTimeField",
    "moment",
    { initial: pick(made("moment", "2030-01-05T09:30:00.250Z")), widget: widget("DateTimeInput", "HiddenInput") },
  ],
  ["ChoiceField", "choice", ONE_OF, { choices }],
  ["TypedChoiceField", "choice", { ...ONE_OF, coerce, empty_value: pick(null) }, { choices }],
  ["MultipleChoiceField", "choice", SEVERAL, { choices }],
  ["TypedMultipleChoiceField", "choice", { ...SEVERAL, coerce }, { choices }],
  [
    "FileField",
    "text",
    {
      max_length: pick(1, 5),
      allow_empty_file: pick(true),
      widget: widget("FileInput", "ClearableFileInput"),
      validators: pick([made("validator", ["FileExtensionValidator", ["TXT", "md"]])]),
    },
  ],
];

const COMMON: Options = {
  required: pick(false),
  label: pick("Why?", "", "<A>", made("safe", "<i>B</i>")),
  help_text: pick("<em>Help</em>"),
  label_suffix: pick("", " >"),
  disabled: pick(true),
  show_hidden_initial: pick(true),
  error_messages: pick({ required: "<Needed>", invalid: "Bad.", max_length: "At most %(limit_value)s." }),
};

const field = fc
  .oneof(
    ...KINDS.map(([kind, input, optional, always = {}]) =>
      fc.record({
        kind: pick(kind),
        options: fc
          .tuple(fc.oneof(pick({}), some(COMMON)), some(optional), fc.record(always))
          .map((parts) => Object.assign({}, ...parts)),
        values: fc.oneof({ weight: 5, arbitrary: fc.tuple(INPUTS[input]) }, fc.array(INPUTS[input], { maxLength: 3 })),
      }),
    ),
  )
  .filter(({ kind, options }) => !(kind === "FileField" && options.error_messages));

const NAMES = ["first_name", "b", "constructor"];
const upload = fc.option(fc.tuple(pick("a.txt", "a.TXT", ".md", "photo.png"), pick("hi", "")));

function description(mostFields: number, bound: fc.Arbitrary<boolean>): fc.Arbitrary<object> {
  return fc
    .record({
      fields: fc.array(field, { minLength: 1, maxLength: mostFields }),
      options: some({
        prefix: pick("p"),
        auto_id: pick(false, true, "f_%s"),
        label_suffix: pick("", "?"),
        use_required_attribute: pick(false),
        field_order: pick(["b", "x"]),
      }),
      attributes: pick({}, {}, { required_css_class: "needed" }, { error_css_class: "wrong" }),
      hooks: pick(false, false, true),
      bound,
      upload,
    })
    .map(({ fields, options, attributes, hooks, bound, upload }) => {
      const htmlName = (index: number): string => `${options.prefix ? "p-" : ""}${NAMES[index]}`;
      const query = new URLSearchParams(
        fields.flatMap(({ values }, index) => values.map((text) => [htmlName(index), text])),
      );
      const files = upload ? { [htmlName(0)]: made("file", upload) } : {};
      return {
        fields: fields.map(({ kind, options }, index) => [NAMES[index], kind, options]),
        options: bound ? { ...options, data: made("query", String(query)), files } : options,
        attributes,
        hooks,
      };
    });
}

export const validation: fc.Arbitrary<Case> = fc
  .oneof({ weight: 4, arbitrary: description(1, pick(true)) }, description(3, pick(true)))
  .map((input) => ({ probe: "validate", input }));

const SOURCES = [
  ...["", ".as_p", ".as_ul", ".as_table"].map((style) => `{{ form${style} }}`),
  "{{ form.errors }}|{{ form.errors.as_text }}|{{ form.non_field_errors }}|{{ form.errors.first_name.0 }}|{{ form.first_name.errors.as_text }}|{{ form.errors.as_json }}",
  "{% for f in form %}{{ f.legend_tag }}{{ f.id_for_label }}|{{ f.html_name }}|{{ f.widget_type }}|{{ f.value }}|{{ f.field.required }}|{{ f.as_hidden }}{{ f.as_textarea }}{% endfor %}",
  "{% for o in form.first_name %}{{ o.choice_label }}{% endfor %}",
  "{% for o in form.first_name %}{{ o }}|{{ o.tag }}|{{ o.id_for_label }}|{{ o.data.selected }}{% endfor %}{{ form.first_name.0 }}{{ form.first_name|length }}",
];

export const drawing: fc.Arbitrary<Case> = fc
  .tuple(description(3, fc.boolean()), pick(...SOURCES))
  .map(([input, source]) => ({ probe: "draw", input: { ...input, source } }));
