import { lackMembers, refuseIgnoredOverrides } from "../../python/absent-names";
import { NotImplementedError } from "../../python/errors";
import { checkKeywords } from "../../python/keywords";
import { equals, isNone, isText, str } from "../../python/values";
import type { SafeString } from "../../utils/safestring";
import { type Attrs, drawWithTemplate, finished } from "../markup";
import { type FormData, hasValue, lastValue } from "../submitted-data";

export type WidgetOptions = {
  /** HTML attributes, such as `{ class: "wide", placeholder: "Your name" }`. */
  attrs?: Attrs | null;
};

/** All that is needed to draw a widget, or one option of it. A widget's own template gets it as `widget`. */
export type WidgetData = { name: string; value: unknown; attrs: Attrs; [more: string]: unknown };

/** The HTML control of a field. It draws the field, and finds the field's value in what was submitted. */
export class Widget {
  /** The HTML attributes that it is drawn with. */
  attrs: Attrs;
  /** A template of your own to draw it with. */
  templateName: string | null = null;
  /** The `type` of its `<input>`. */
  inputType: string | null = null;
  /** Whether its field is required. */
  isRequired = false;
  /** Whether its `<form>` needs `enctype="multipart/form-data"`. */
  needsMultipartForm = false;
  /** Whether it is several controls, which belong in a `<fieldset>`. */
  useFieldset = false;
  /** Whether it shows fractions of a second. */
  supportsMicroseconds = true;

  constructor(options: WidgetOptions = {}) {
    try {
      checkKeywords(`${new.target.name}.__init__`, options, ["attrs"]);
    } catch (error) {
      throw Object.assign(error as Error, {
        advice: 'HTML attributes go in `attrs`, as in `{ attrs: { class: "wide" } }`.',
      });
    }
    this.attrs = { ...options.attrs };
  }

  /** Whether the visitor cannot see it. */
  get isHidden(): boolean {
    return this.inputType === "hidden";
  }

  /** Another widget like it, whose attributes can be changed without changing this one's. */
  copy(): this {
    refuseIgnoredOverrides(this);
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this, { attrs: { ...this.attrs } });
  }

  /** The value as the control shows it; null for none. */
  formatValue(value: unknown): unknown {
    if (isNone(value) || equals(value, "")) return null;
    return isText(value) ? value : str(value);
  }

  /** The context that it is drawn from. */
  getContext(name: string, value: unknown, attrs: Attrs | null): { widget: WidgetData } {
    const { isHidden, isRequired: required, templateName, inputType: type } = this;
    const formatted = this.formatValue(value);
    return {
      widget: { name, isHidden, required, value: formatted, attrs: { ...this.attrs, ...attrs }, templateName, type },
    };
  }

  /** Its HTML. */
  render(name: string, value: unknown, { attrs = null }: WidgetOptions = {}): SafeString {
    const context = this.getContext(name, value, attrs);
    return this.templateName ? drawWithTemplate(this.templateName, context) : finished(this.draw(context.widget));
  }

  /** The parts that a template's loop over the field gives: the widget itself, or each of its options. */
  subwidgets(name: string, value: unknown, attrs: Attrs | null = null): WidgetData[] {
    return [this.getContext(name, value, attrs).widget];
  }

  /** The HTML of one of its `subwidgets`. */
  renderSubwidget(part: WidgetData): SafeString {
    return this.templateName ? drawWithTemplate(this.templateName, { widget: part }) : finished(this.draw(part));
  }

  /** The field's raw value in what was submitted. */
  valueFromDatadict(data: FormData, _files: FormData, name: string): unknown {
    return lastValue(data, name);
  }

  /** Whether what was submitted says nothing about the field. */
  valueOmittedFromData(data: FormData, _files: FormData, name: string): boolean {
    return !hasValue(data, name);
  }

  /** The id that its `<label>` points to. */
  idForLabel(id: string): string {
    return id;
  }

  /** Whether it may carry the `required` attribute. */
  useRequiredAttribute(_initial: unknown): boolean {
    return !this.isHidden;
  }

  protected draw(_widget: WidgetData): string {
    throw new NotImplementedError(`${this.constructor.name} needs a templateName or its own render().`);
  }
}

lackMembers(Widget, "Media buildAttrs isLocalized media");
