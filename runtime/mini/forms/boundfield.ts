import { ValidationError } from "../core/validation-error";
import { lackMembers } from "../python/absent-names";
import { catching } from "../python/errors";
import { capitalize, splitWords } from "../python/strings";
import { getItem, getSlice, isPlainObject, py, str, truthy } from "../python/values";
import { markSafe, type SafeString } from "../utils/safestring";
import { BoundWidget } from "./bound-widget";
import { ErrorList } from "./errors";
import type { Field } from "./fields/field";
import type { Form } from "./form";
import { drawFieldGroup, drawLabel, type LabelOptions } from "./layouts";
import { type Attrs, drawWithTemplate } from "./markup";
import { hasValue } from "./submitted-data";
import { Textarea, TextInput } from "./widgets/inputs";
import type { Widget } from "./widgets/widget";

type DrawOptions = { attrs?: Attrs | null; onlyInitial?: boolean };

/** A field of one form, with its value and its errors. `{{ form.name }}` prints its control. */
export class BoundField {
  /** Its `name` in the HTML, with the form's prefix. */
  readonly htmlName: string;
  /** The text of its label. */
  label: string;
  helpText: string;
  #initial: { value: unknown } | undefined;

  constructor(
    readonly form: Form,
    readonly field: Field,
    readonly name: string,
  ) {
    this.htmlName = form.addPrefix(name);
    this.label = (field.label ?? capitalize(name.replaceAll("_", " "))) as string;
    this.helpText = field.helpText as string;
  }

  /** Its errors. Asking for them validates the form. */
  get errors(): ErrorList {
    return this.form.errors.get(this.name) ?? new ErrorList();
  }

  /** What was submitted for it, unconverted. */
  get data(): unknown {
    return this.field.widget.valueFromDatadict(this.form.data, this.form.files, this.htmlName);
  }

  /** Its initial value, from the form or else from the field. */
  get initial(): unknown {
    this.#initial ??= { value: this.form.getInitialForField(this.field, this.name) };
    return this.#initial.value;
  }

  /** What its control shows: what was submitted or, in an unbound form, the initial value. */
  value(): unknown {
    return this.field.prepareValue(this.form.isBound ? this.field.boundData(this.data, this.initial) : this.initial);
  }

  get isHidden(): boolean {
    return this.field.widget.isHidden;
  }

  get useFieldset(): boolean {
    return this.field.widget.useFieldset;
  }

  /** The kind of its widget, such as `"text"` or `"radioselect"`. */
  get widgetType(): string {
    return this.field.widget.constructor.name.toLowerCase().replace(/(?:widget|input)$/, "");
  }

  /** The id that the form makes for it, such as `"id_name"`. */
  get autoId(): string {
    const { autoId } = this.form;
    if (!autoId) return "";
    return autoId !== true && autoId.includes("%s") ? autoId.replace("%s", () => this.htmlName) : this.htmlName;
  }

  /** The id that its `<label>` should point to. */
  get idForLabel(): string {
    return this.field.widget.idForLabel(str(this.field.widget.attrs.id || this.autoId));
  }

  /** The ids of its help text and its errors, which a screen reader reads with it. */
  get ariaDescribedby(): string | null {
    if (this.field.widget.attrs["aria-describedby"]) return null;
    if (!this.autoId || this.isHidden) return "";
    const parts = [truthy(this.helpText) && "helptext", this.errors.length > 0 && "error"];
    return parts.flatMap((part) => (part ? `${this.autoId}_${part}` : [])).join(" ");
  }

  /** Its options, one for each radio button or checkbox. */
  get subwidgets(): BoundWidget[] {
    const { widget } = this.field;
    const id = widget.attrs.id || this.autoId;
    const parts = widget.subwidgets(this.htmlName, this.value(), this.buildWidgetAttrs(id ? { id } : {}));
    return parts.map((part) => new BoundWidget(widget, part));
  }

  /** `attrs`, with those that follow from the field's state, such as `required` and `aria-invalid`. */
  buildWidgetAttrs(attrs: Attrs, widget: Widget = this.field.widget): Attrs {
    const built = { ...attrs };
    // biome-ignore lint/correctness/useHookAtTopLevel: Django's name for the method; it is no React hook.
    const mayBeRequired = widget.useRequiredAttribute(this.initial) && this.form.useRequiredAttribute;
    if (mayBeRequired && this.field.required) built.required = true;
    if (this.field.disabled) built.disabled = true;
    if (!widget.isHidden && this.errors.length > 0) built["aria-invalid"] = "true";
    if (!this.useFieldset && this.ariaDescribedby) built["aria-describedby"] ||= this.ariaDescribedby;
    return built;
  }

  /** Its control, drawn by its own widget or by the given one. */
  asWidget({ widget = this.field.widget, attrs, onlyInitial }: DrawOptions & { widget?: Widget } = {}): SafeString {
    const built = this.buildWidgetAttrs(attrs ?? {}, widget);
    if (this.autoId && !("id" in widget.attrs))
      built.id ??= onlyInitial ? this.form.addInitialPrefix(this.autoId) : this.autoId;
    const name = onlyInitial ? this.form.addInitialPrefix(this.name) : this.htmlName;
    const value = onlyInitial && hasValue(this.form.data, name) ? this.#hiddenInitial() : this.value();
    return markSafe(widget.render(name, value, { attrs: built }));
  }

  /** As an `<input type="text">`. */
  asText(options: DrawOptions = {}): SafeString {
    return this.asWidget({ ...options, widget: new TextInput() });
  }

  /** As a `<textarea>`. */
  asTextarea(options: DrawOptions = {}): SafeString {
    return this.asWidget({ ...options, widget: new Textarea() });
  }

  /** As an `<input type="hidden">`. */
  asHidden(options: DrawOptions = {}): SafeString {
    return this.asWidget({ ...options, widget: new this.field.hiddenWidget() });
  }

  /** Its label, help text, errors and control together. */
  asFieldGroup(): SafeString {
    return this.field.templateName ? drawWithTemplate(this.field.templateName, { field: this }) : drawFieldGroup(this);
  }

  /** Its `<label>`. */
  labelTag(contents: string | LabelOptions | null = null, options: LabelOptions = {}): SafeString {
    return drawLabel(this, isPlainObject(contents) ? contents : { contents, ...options });
  }

  /** Its label as the `<legend>` of a `<fieldset>`. */
  legendTag(contents: string | LabelOptions | null = null, options: LabelOptions = {}): SafeString {
    return drawLabel(this, { ...(isPlainObject(contents) ? contents : { contents, ...options }), tag: "legend" });
  }

  /** The classes for its row: the given ones, and the form's `errorCssClass` and `requiredCssClass` where they apply. */
  cssClasses(extra: string | readonly string[] = []): string {
    const { errorCssClass, requiredCssClass } = this.form;
    const own = [this.errors.length > 0 && errorCssClass, this.field.required && requiredCssClass];
    return [...new Set([...(typeof extra === "string" ? splitWords(extra) : extra), ...own.filter(Boolean)])].join(" ");
  }

  _hasChanged(): boolean {
    const { field } = this;
    if (!field.showHiddenInitial) return field.hasChanged(this.initial, this.data);
    return catching([ValidationError], () => field.hasChanged(field.toPython(this.#hiddenInitial()), this.data), true);
  }

  #hiddenInitial(): unknown {
    return new this.field.hiddenWidget().valueFromDatadict(
      this.form.data,
      this.form.files,
      this.form.addInitialPrefix(this.name),
    );
  }

  toString(): string {
    return `${this.asWidget()}${this.field.showHiddenInitial ? this.asHidden({ onlyInitial: true }) : ""}`;
  }

  [Symbol.iterator](): Iterator<BoundWidget> {
    return this.subwidgets.values();
  }

  [py.html](): string {
    return this.toString();
  }

  [py.bool](): boolean {
    return true;
  }

  [py.len](): number {
    return this.subwidgets.length;
  }

  [py.getitem](index: unknown): unknown {
    if (typeof index !== "number") throw new TypeError("BoundField indices must be integers or slices, not str.");
    return getItem(this.subwidgets, index);
  }

  [py.slice](start: number | null, stop: number | null, step: number | null): unknown {
    return getSlice(this.subwidgets, start, stop, step);
  }
}

lackMembers(BoundField, "getContext htmlInitialId htmlInitialName render renderer templateName");
