import { time } from "../datetime";
import { refuseIgnoredOverrides } from "../python/absent-names";
import { AttributeError, KeyError, ValueError } from "../python/errors";
import { checkKeywords } from "../python/keywords";
import { isNone, py, repr, typeName } from "../python/values";
import { Dict, entriesOf, MultiValueDict } from "../utils/datastructures";
import { FORM_OPTIONS, type FormArguments, type FormOptions, formArguments, ONLY_IN_DJANGO } from "./arguments";
import { BoundField } from "./boundfield";
import { staticsDownTheChain } from "./class-chain";
import { Field } from "./fields/field";
import type { Form } from "./form";
import type { FormData } from "./submitted-data";

/** Fields by name. In a subclass, `null` takes an inherited field away. */
export type DeclaredFields = Record<string, Field | null>;

/** A field written as a class attribute, as in Python, would leave a form that accepts anything. */
function refuseMisplacedFields(form: object): void {
  const members = [...Object.entries(form), ...Object.entries(form.constructor)];
  const [name] = members.find(([, value]) => value instanceof Field) ?? [];
  if (name === undefined) return;
  throw new TypeError(
    `${typeName(form)}.${name} is not among the form's fields. Declare it in \`static fields = { ${name}: … }\`.`,
  );
}

/** The half of a form that holds its fields and what they are bound to. */
export abstract class FieldHolder {
  /** The form's fields. A key is the field's `name` in the HTML, exactly as written. */
  static fields: DeclaredFields = {};

  /** The fields that each form of this class starts with: its own, after those that it inherits. */
  static baseFields(): Record<string, Field> {
    // biome-ignore lint/complexity/noThisInStatic: it must see the subclass.
    const declared: DeclaredFields = Object.assign({}, ...staticsDownTheChain<DeclaredFields>(this, "fields"));
    const present = Object.entries(declared).filter((entry): entry is [string, Field] => entry[1] instanceof Field);
    const [wrong] = Object.entries(declared).find(([, field]) => field !== null && !(field instanceof Field)) ?? [];
    if (wrong)
      throw new TypeError(`The form's field '${wrong}' is not a form field. Write it as new forms.CharField().`);
    return Object.fromEntries(present);
  }

  /** Whether it was given data. Only a bound form can be valid, or have errors. */
  readonly isBound: boolean;
  /** What was submitted, unchecked. The checked values are in `cleanedData`. */
  data: FormData;
  files: FormData;
  /** What the unbound form shows, by the name of the field. */
  initial: Record<string, unknown>;
  prefix: string | null;
  autoId: string | boolean;
  labelSuffix: string;
  emptyPermitted: boolean;
  useRequiredAttribute: boolean;
  fieldOrder: readonly string[] | null;
  /** A class for the rows and labels of required fields. */
  requiredCssClass: string | null;
  /** A class for the rows of fields that have errors. */
  errorCssClass: string | null;
  /** A template of your own for `{{ form }}`. */
  templateName: string | null;
  readonly #options: FormOptions;
  readonly #bound = new Map<string, BoundField>();
  #fields: Dict<Field>;
  #isOrdered = false;

  constructor(...args: FormArguments) {
    const options = formArguments(args);
    checkKeywords("BaseForm.__init__", options, FORM_OPTIONS, ONLY_IN_DJANGO);
    // Python's class attributes may be written as static fields, as well as instance fields.
    const ofClass = new.target as unknown as Partial<FieldHolder>;
    this.#options = options;
    this.isBound = !isNone(options.data) || !isNone(options.files);
    this.data = options.data ?? new MultiValueDict();
    this.files = options.files ?? new MultiValueDict();
    this.initial = Object.fromEntries(entriesOf(options.initial ?? {}));
    this.prefix = options.prefix ?? ofClass.prefix ?? null;
    this.autoId = options.autoId === undefined ? "id_%s" : options.autoId;
    this.labelSuffix = options.labelSuffix ?? ":";
    this.emptyPermitted = options.emptyPermitted ?? false;
    this.useRequiredAttribute = options.useRequiredAttribute ?? ofClass.useRequiredAttribute ?? true;
    this.fieldOrder = ofClass.fieldOrder ?? null;
    this.requiredCssClass = ofClass.requiredCssClass ?? null;
    this.errorCssClass = ofClass.errorCssClass ?? null;
    this.templateName = ofClass.templateName ?? null;
    if (this.emptyPermitted && this.useRequiredAttribute) {
      throw new ValueError("The empty_permitted and use_required_attribute arguments may not both be True.");
    }
    this.#fields = new Dict(
      Object.entries(new.target.baseFields()).map(([name, field]) => [name, field.copy()] as const),
    );
  }

  /** This form's own copies of the fields: `this.fields.require("email").required = false`. */
  get fields(): Dict<Field> {
    // Not in the constructor, since a subclass's `fieldOrder` is set after it.
    if (!this.#isOrdered) {
      refuseMisplacedFields(this);
      refuseIgnoredOverrides(this);
      this.#isOrdered = true;
      this.orderFields(this.#options.fieldOrder ?? this.fieldOrder);
    }
    return this.#fields;
  }

  /** Moves the named fields to the front, in that order. */
  orderFields(names: readonly string[] | null): void {
    const { fields } = this;
    const order = [...(names ?? []).filter((name) => fields.has(name)), ...fields.keys()];
    this.#fields = new Dict(order.map((name) => [name, fields.require(name)] as const));
  }

  /** The named field with its value and errors: Python's `form["name"]`. */
  require(name: string): BoundField {
    const field = this.fields.get(name);
    if (!field) {
      const choices = this.fields.keys().sort().join(", ");
      throw new KeyError(repr(`Key '${name}' not found in '${this.constructor.name}'. Choices are: ${choices}.`));
    }
    const bound = this.#bound.get(name) ?? new BoundField(this as unknown as Form, field, name);
    this.#bound.set(name, bound);
    return bound;
  }

  /** A field's `name` in the HTML. */
  addPrefix(name: string): string {
    const prefix = this.#options.prefix ?? this.prefix;
    return prefix ? `${prefix}-${name}` : name;
  }

  /** The `name` of the hidden input that carries a field's initial value. */
  addInitialPrefix(name: string): string {
    return `initial-${this.addPrefix(name)}`;
  }

  /** A field's initial value: the form's if it has one, or else the field's own. */
  getInitialForField(field: Field, name: string): unknown {
    const given = Object.hasOwn(this.initial, name) ? this.initial[name] : field.initial;
    const value = (typeof given === "function" ? given() : given) ?? null;
    if (field.widget.supportsMicroseconds) return value;
    if (value instanceof Date) return new Date(new Date(value).setUTCMilliseconds(0));
    return value instanceof time ? new time(value.hour, value.minute, value.second) : value;
  }

  /** The names of the fields whose submitted value differs from the initial one. */
  get changedData(): string[] {
    return [...this].filter((field) => field._hasChanged()).map((field) => field.name);
  }

  /** Whether any submitted value differs from the initial one. */
  hasChanged(): boolean {
    return this.changedData.length > 0;
  }

  /** Whether its `<form>` needs `enctype="multipart/form-data"`. */
  isMultipart(): boolean {
    return this.fields.values().some((field) => field.widget.needsMultipartForm);
  }

  /** The fields that are drawn as hidden inputs. */
  hiddenFields(): BoundField[] {
    return [...this].filter((field) => field.isHidden);
  }

  /** The fields that the visitor sees. */
  visibleFields(): BoundField[] {
    return [...this].filter((field) => !field.isHidden);
  }

  [Symbol.iterator](): Iterator<BoundField> {
    return this.fields
      .keys()
      .map((name) => this.require(name))
      .values();
  }

  [py.getitem](name: unknown): BoundField {
    return this.require(name as string);
  }
}

/** Stands in until validation sets the real thing. It is not a getter of the class, so that subclasses can retype it. */
Object.defineProperty(FieldHolder.prototype, "cleanedData", {
  get(this: object): never {
    throw Object.assign(new AttributeError(`'${this.constructor.name}' object has no attribute 'cleaned_data'`), {
      advice: "`cleanedData` exists once a bound form has been validated. Call `form.isValid()` first.",
      silentVariableFailure: true,
    });
  },
  set(this: object, value: unknown): void {
    Object.defineProperty(this, "cleanedData", { value, writable: true, enumerable: true, configurable: true });
  },
});
