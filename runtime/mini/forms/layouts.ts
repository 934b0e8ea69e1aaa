import { str, truthy } from "../python/values";
import type { SafeString } from "../utils/safestring";
import type { BoundField } from "./boundfield";
import type { ErrorList } from "./errors";
import { type Attrs, attributes, escaped, finished, shown } from "./markup";

// The indentation and the blank lines below are those of Django's output, byte for byte.

export type LabelOptions = {
  contents?: string | null;
  attrs?: Attrs | null;
  labelSuffix?: string | null;
  tag?: string;
};

export function drawLabel(
  bound: BoundField,
  { contents, attrs, labelSuffix, tag = "label" }: LabelOptions,
): SafeString {
  const { field, form } = bound;
  const text = truthy(contents) ? contents : bound.label;
  const suffix = labelSuffix ?? field.labelSuffix ?? form.labelSuffix;
  const label = escaped(text) + (/[^:?.!]$/.test(str(text)) ? escaped(suffix) : "");
  if (!field.widget.attrs.id && !bound.autoId) return finished(label);
  const all = { ...attrs, ...(bound.idForLabel && { for: bound.idForLabel }) } as Attrs;
  if (field.required && form.requiredCssClass)
    all.class = "class" in all ? `${all.class} ${form.requiredCssClass}` : form.requiredCssClass;
  return finished(`<${escaped(tag)}${attributes(all)}>${label}</${escaped(tag)}>`);
}

const label = (field: BoundField): string => (truthy(field.label) ? String(field.labelTag()) : "");

function helpText(field: BoundField, tag: string): string {
  if (!truthy(field.helpText)) return "";
  return `<${tag} class="helptext"${attributes({ id: field.autoId ? `${field.autoId}_helptext` : false })}>${field.helpText}</${tag}>`;
}

export function drawFieldGroup(field: BoundField): SafeString {
  const rest = `\n\n${helpText(field, "div")}\n${field.errors}\n${field}`;
  if (!field.useFieldset) return finished(label(field) + rest);
  const legend = truthy(field.label) ? field.legendTag() : "";
  const described = attributes({ "aria-describedby": field.ariaDescribedby || false });
  return finished(`<fieldset${described}>\n  ${legend}${rest}</fieldset>`);
}

export type FormParts = { errors: ErrorList; visible: BoundField[]; hidden: BoundField[] };

type Layout = {
  /** What stands before the rows. `hidden` holds the hidden inputs when there is no row to hold them. */
  top(errors: string, hidden: string | null): string;
  /** `hidden` is null in all but the last row. */
  row(field: BoundField, classes: string, hidden: string | null): string;
};

/** An optional line: what is left of it when it is absent is the indentation of the line before. */
function optional(depth: number, content: string | null): string {
  const indent = "  ".repeat(depth);
  return content === null ? indent : `${indent}\n${indent}  ${content}\n${indent}`;
}

function errorsThenHidden(tag: string): Layout["top"] {
  return (errors, hidden) =>
    `${errors}\n${optional(0, errors && hidden !== null ? `<${tag}>${hidden}</${tag}>` : null)}`;
}

const inline = (field: BoundField, hidden: string | null): string =>
  `    ${label(field)}\n    ${field}\n${optional(2, helpText(field, "span") || null)}\n${optional(2, hidden)}`;

const LAYOUTS = {
  div: {
    top: errorsThenHidden("div"),
    row: (field, classes, hidden) => `  <div${classes}>\n    ${field.asFieldGroup()}\n${optional(2, hidden)}\n</div>`,
  },
  p: {
    top: errorsThenHidden("p"),
    row: (field, classes, hidden) => `  ${field.errors}\n  <p${classes}>\n${inline(field, hidden)}\n  </p>`,
  },
  ul: {
    top: (errors, hidden) => errors && `<li>\n    ${errors}\n${optional(1, hidden)}\n  </li>\n`,
    row: (field, classes, hidden) => `  <li${classes}>\n    ${field.errors}\n${inline(field, hidden)}\n  </li>`,
  },
  table: {
    top: (errors, hidden) =>
      errors && `<tr>\n    <td colspan="2">\n      ${errors}\n${optional(3, hidden)}\n    </td>\n  </tr>\n`,
    row: (field, classes, hidden) => {
      const help = optional(3, truthy(field.helpText) ? `<br>\n        ${helpText(field, "span")}` : null);
      const cell = `      ${field.errors}\n      ${field}\n${help}\n${optional(3, hidden)}`;
      return `  <tr${classes}>\n    <th>${label(field)}</th>\n    <td>\n${cell}\n    </td>\n  </tr>`;
    },
  },
} satisfies Record<string, Layout>;

export function drawForm(style: keyof typeof LAYOUTS, { errors, visible, hidden }: FormParts): SafeString {
  const layout: Layout = LAYOUTS[style];
  const inputs = hidden.join("");
  if (visible.length === 0) return finished(errors.length > 0 ? layout.top(String(errors), inputs) : inputs);
  const rows = visible.map((field, index) => {
    const classes = field.cssClasses();
    return `\n${layout.row(field, classes && ` class="${shown(classes)}"`, index === visible.length - 1 ? inputs : null)}\n`;
  });
  return finished(`${layout.top(String(errors), null)}\n${rows.join("")}`);
}
