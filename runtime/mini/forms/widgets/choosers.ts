import { lackMembers } from "../../python/absent-names";
import { equals, isNone, str, truthy, tuple } from "../../python/values";
import type { SafeString } from "../../utils/safestring";
import { type Choice, type Choices, firstChoice, readChoices } from "../choices";
import { type Attrs, attributes, escaped, finished, shown } from "../markup";
import { allValues, type FormData, lastValue } from "../submitted-data";
import { drawInput } from "./inputs";
import { Widget, type WidgetData, type WidgetOptions } from "./widget";

/** A group's name is null for a choice that stands alone. */
type Group = [name: unknown, options: WidgetData[], index: number];

/** The base of the widgets that offer choices. */
export abstract class ChoiceWidget extends Widget {
  /** Whether several can be chosen. */
  allowMultipleSelected = false;
  protected _choices: Choices;

  constructor({ choices = [], ...options }: WidgetOptions & { choices?: Choices } = {}) {
    super(options);
    this._choices = choices;
  }

  /** Its `[value, label]` pairs. */
  get choices(): Choice[] {
    return readChoices(this._choices);
  }

  set choices(choices: Choices) {
    this._choices = choices;
  }

  override formatValue(value: unknown): unknown {
    if (isNone(value) && this.allowMultipleSelected) return [];
    return (Array.isArray(value) ? value : [value]).map((member) => str(member ?? ""));
  }

  /** Its options, in their groups. `chosen` holds the chosen values as text. */
  optgroups(name: string, chosen: unknown, attrs: Attrs | null): Group[] {
    const values = Array.isArray(chosen) ? new Set(chosen) : new Set([chosen]);
    let found = false;
    return this.choices.map(([given, label], index) => {
      const isGroup = Array.isArray(label);
      const options = (isGroup ? (label as Choice[]) : [[given ?? "", label]]).map(([value, text], place) => {
        const selected = (this.allowMultipleSelected || !found) && values.has(str(value));
        found ||= selected;
        const position = isGroup ? `${index}_${place}` : String(index);
        const own = this.optionAttrs({ ...this.attrs, ...attrs }, selected, position);
        return {
          name,
          value,
          label: text,
          selected,
          index: position,
          attrs: own,
          type: this.inputType,
          wrapLabel: true,
        };
      });
      return tuple([isGroup ? given : null, options, index]);
    });
  }

  override getContext(name: string, value: unknown, attrs: Attrs | null): { widget: WidgetData } {
    const { widget } = super.getContext(name, value, attrs);
    return { widget: { ...widget, optgroups: this.optgroups(name, widget.value, attrs) } };
  }

  override subwidgets(name: string, value: unknown, attrs: Attrs | null = null): WidgetData[] {
    return this.optgroups(name, this.formatValue(value), attrs).flatMap(([, options]) => options);
  }

  override renderSubwidget(option: WidgetData): SafeString {
    return finished(this.drawOption(option));
  }

  override valueFromDatadict(data: FormData, _files: FormData, name: string): unknown {
    return this.allowMultipleSelected ? allValues(data, name) : lastValue(data, name);
  }

  /** A browser sends nothing when none of several is chosen, and that is an answer. */
  override valueOmittedFromData(data: FormData, files: FormData, name: string): boolean {
    return !this.allowMultipleSelected && super.valueOmittedFromData(data, files, name);
  }

  protected abstract optionAttrs(ofWidget: Attrs, selected: boolean, index: string): Attrs;

  protected abstract drawOption(option: WidgetData): string;
}

/** `<select>`. A drop-down list. */
export class Select extends ChoiceWidget {
  override inputType = "select";

  /** HTML allows `required` on a single select only when its first option is an empty one. */
  override useRequiredAttribute(_initial: unknown): boolean {
    const first = this.allowMultipleSelected ? [""] : firstChoice(this._choices);
    return first !== undefined && equals(first[0] ?? "", "");
  }

  protected optionAttrs(_ofWidget: Attrs, selected: boolean): Attrs {
    return selected ? { selected } : {};
  }

  protected drawOption({ value, attrs, label }: WidgetData): string {
    return `<option value="${escaped(value)}"${attributes(attrs)}>${shown(label)}</option>\n`;
  }

  protected override draw({ name, attrs, optgroups }: WidgetData): string {
    const groups = (optgroups as Group[]).map(([title, options]) => {
      const inner = options.map((option) => `\n  ${this.drawOption(option)}`).join("");
      return truthy(title) ? `\n  <optgroup label="${shown(title)}">${inner}\n  </optgroup>` : inner;
    });
    const all = this.allowMultipleSelected ? { ...attrs, multiple: true } : attrs;
    return `<select name="${escaped(name)}"${attributes(all)}>${groups.join("")}\n</select>`;
  }
}

/** `<select multiple>`. A list from which several can be chosen. */
export class SelectMultiple extends Select {
  override allowMultipleSelected = true;
}

const among = (value: unknown, ...candidates: unknown[]): boolean => candidates.some((one) => equals(value, one));

/** A drop-down list of Unknown, Yes and No. */
export class NullBooleanSelect extends Select {
  constructor(options: WidgetOptions = {}) {
    super({ ...options, choices: { unknown: "Unknown", true: "Yes", false: "No" } });
  }

  override formatValue(value: unknown): string {
    if (among(value, true, "true", "2")) return "true";
    return among(value, false, "false", "3") ? "false" : "unknown";
  }

  override valueFromDatadict(data: FormData, _files: FormData, name: string): boolean | null {
    const value = lastValue(data, name);
    if (among(value, true, "True", "true", "2")) return true;
    return among(value, false, "False", "false", "3") ? false : null;
  }
}

/** One radio button for each choice. */
export class RadioSelect extends ChoiceWidget {
  override inputType = "radio";
  override useFieldset = true;

  /** The group's label points to none of the buttons. */
  override idForLabel(_id: string): string {
    return "";
  }

  protected optionAttrs(ofWidget: Attrs, selected: boolean, index: string): Attrs {
    return {
      ...ofWidget,
      ...(selected && { checked: true }),
      ...(truthy(ofWidget.id) && { id: `${ofWidget.id}_${index}` }),
    };
  }

  protected drawOption(option: WidgetData): string {
    const input = `${drawInput(option)}\n`;
    if (!option.wrapLabel) return input;
    return `<label${attributes({ for: option.attrs.id || false })}>${input} ${shown(option.label)}</label>\n\n`;
  }

  protected override draw({ attrs, optgroups }: WidgetData): string {
    const groups = (optgroups as Group[]).map(([title, options]) => {
      const inner = options.map((option) => `<div>\n    ${this.drawOption(option)}</div>`).join("");
      return truthy(title) ? `\n  <div><label>${shown(title)}</label>${inner}\n  </div>` : inner;
    });
    return `<div${attributes({ id: attrs.id || false, class: attrs.class || false })}>${groups.join("")}\n</div>`;
  }
}

/** One checkbox for each choice. */
export class CheckboxSelectMultiple extends RadioSelect {
  override inputType = "checkbox";
  override allowMultipleSelected = true;

  /** On checkboxes, `required` would demand every one of them. */
  override useRequiredAttribute(): boolean {
    return false;
  }
}

lackMembers(ChoiceWidget, "addIdIndex checkedAttribute createOption optionInheritsAttrs optionTemplateName options");
