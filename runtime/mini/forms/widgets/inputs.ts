import { equals, isNone, isText, list, truthy } from "../../python/values";
import { type Attrs, attributes, escaped } from "../markup";
import { allValues, type FormData, hasValue, lastValue } from "../submitted-data";
import { Widget, type WidgetData, type WidgetOptions } from "./widget";

export function drawInput({ type, name, value, attrs }: WidgetData): string {
  const shownValue = isNone(value) ? "" : ` value="${escaped(value)}"`;
  return `<input type="${escaped(type)}" name="${escaped(name)}"${shownValue}${attributes(attrs)}>`;
}

/** The base of every `<input>`. A `type` among the `attrs` replaces the usual one. */
export class Input extends Widget {
  /** The `type` that it has unless `attrs` gives another. */
  static inputType: string | null = null;

  constructor(options: WidgetOptions = {}) {
    super(options);
    const { type = new.target.inputType, ...attrs } = this.attrs;
    this.inputType = type as string | null;
    this.attrs = attrs;
  }

  protected override draw(widget: WidgetData): string {
    return drawInput(widget);
  }
}

/** `<input type="text">`. One line of text. */
export class TextInput extends Input {
  static override inputType = "text";
}

/** `<input type="number">`. A number. */
export class NumberInput extends Input {
  static override inputType = "number";
}

/** `<input type="email">`. An e-mail address. */
export class EmailInput extends Input {
  static override inputType = "email";
}

/** `<input type="url">`. A URL. */
export class URLInput extends Input {
  static override inputType = "url";
}

/** `<input type="color">`. A colour picker. */
export class ColorInput extends Input {
  static override inputType = "color";
}

/** `<input type="search">`. A search box. */
export class SearchInput extends Input {
  static override inputType = "search";
}

/** `<input type="tel">`. A telephone number. */
export class TelInput extends Input {
  static override inputType = "tel";
}

/** `<input type="hidden">`. A value that the visitor does not see, but can still change. */
export class HiddenInput extends Input {
  static override inputType = "hidden";
}

/** `<input type="password">`. It comes back empty when the form is shown again, unless `renderValue` is set. */
export class PasswordInput extends Input {
  static override inputType = "password";
  renderValue: boolean;

  constructor({ renderValue = false, ...options }: WidgetOptions & { renderValue?: boolean } = {}) {
    super(options);
    this.renderValue = renderValue;
  }

  override getContext(name: string, value: unknown, attrs: Attrs | null): { widget: WidgetData } {
    return super.getContext(name, this.renderValue ? value : null, attrs);
  }
}

/** One hidden input for each value of a list. */
export class MultipleHiddenInput extends HiddenInput {
  override formatValue(value: unknown): unknown[] {
    return isNone(value) ? [] : list(value).map((member) => super.formatValue(member));
  }

  override valueFromDatadict(data: FormData, _files: FormData, name: string): unknown {
    return allValues(data, name);
  }

  protected override draw(widget: WidgetData): string {
    const { id } = widget.attrs;
    const attrsAt = (index: number): Attrs => (id ? { ...widget.attrs, id: `${id}_${index}` } : widget.attrs);
    return list(widget.value)
      .map((value, index) => drawInput({ ...widget, type: "hidden", value, attrs: attrsAt(index) }))
      .join("");
  }
}

const isTicked = (value: unknown): boolean => !(value === false || isNone(value) || equals(value, ""));

/** `<input type="checkbox">`. A browser sends nothing for a box that is not ticked, so absence means false. */
export class CheckboxInput extends Input {
  static override inputType = "checkbox";
  /** Says whether a value is shown as ticked. */
  checkTest: (value: unknown) => boolean;

  constructor({ checkTest = isTicked, ...options }: WidgetOptions & { checkTest?: (value: unknown) => boolean } = {}) {
    super(options);
    this.checkTest = checkTest;
  }

  override formatValue(value: unknown): unknown {
    return typeof value === "boolean" ? null : super.formatValue(value);
  }

  override getContext(name: string, value: unknown, attrs: Attrs | null): { widget: WidgetData } {
    return super.getContext(name, value, this.checkTest(value) ? { ...attrs, checked: true } : attrs);
  }

  override valueFromDatadict(data: FormData, _files: FormData, name: string): boolean {
    const value = hasValue(data, name) && lastValue(data, name);
    return truthy(value) && !(isText(value) && value.toLowerCase() === "false");
  }

  override valueOmittedFromData(): boolean {
    return false;
  }
}

/** `<textarea>`. Several lines of text. */
export class Textarea extends Widget {
  constructor(options: WidgetOptions = {}) {
    super({ ...options, attrs: { cols: "40", rows: "10", ...options.attrs } });
  }

  protected override draw({ name, value, attrs }: WidgetData): string {
    return `<textarea name="${escaped(name)}"${attributes(attrs)}>\n${escaped(value ?? "")}</textarea>`;
  }
}
