import { NON_FIELD_ERRORS } from "../core/exceptions";
import { asValidationError, ValidationError } from "../core/validation-error";
import { lackMembers } from "../python/absent-names";
import { ValueError } from "../python/errors";
import { camelCase } from "../python/strings";
import { py, tuple } from "../python/values";
import { markSafe, type SafeString } from "../utils/safestring";
import type { FormArguments } from "./arguments";
import { ErrorDict, ErrorList } from "./errors";
import { type DeclaredFields, FieldHolder } from "./field-holder";
import type { Field } from "./fields/field";
import { drawForm, type FormParts } from "./layouts";
import { drawWithTemplate } from "./markup";

/** The type of `cleanedData` for these fields: `declare cleanedData: forms.CleanedData<typeof ContactForm.fields>`. */
export type CleanedData<Fields> = {
  -readonly [Name in keyof Fields]: Fields[Name] extends Field<infer Value> ? Value : never;
};

/** A value whose type is not known to the editor, and which it therefore lets you use freely. */
type Untyped = ReturnType<typeof JSON.parse>;

function refusePromise(result: unknown, method: string): void {
  if (!(result instanceof Promise)) return;
  result.catch(() => {});
  throw new TypeError(`${method}() cannot be async: a form is validated in one go.`);
}

/**
 * Checks what a visitor submitted, and draws the HTML that asks for it.
 *
 *     class ContactForm extends forms.Form {
 *       static fields = { email: new forms.EmailField() };
 *     }
 *     const form = new ContactForm(request.POST);
 *
 * A method `cleanEmail()` adds a check of the field `email`, and returns its value; `clean()` checks fields together.
 */
export class Form<Cleaned extends object = Record<string, Untyped>> extends FieldHolder {
  /** A base class with these fields, whose `cleanedData` is typed: `class F extends forms.Form.with({ … }) {}`. */
  static with<Fields extends DeclaredFields>(
    fields: Fields,
  ): Omit<typeof Form, "prototype"> & (new (...args: FormArguments) => Form<CleanedData<Fields>>) {
    // biome-ignore lint/complexity/noThisInStatic: it must extend the subclass.
    return class extends this {
      static override fields: DeclaredFields = fields;
    } as never;
  }

  /** The converted values of the fields that passed. It exists once `isValid()` has run. */
  declare cleanedData: Cleaned;
  #errors: ErrorDict | null = null;

  /** The errors of each field. Asking for them validates the form. */
  get errors(): ErrorDict {
    if (!this.#errors) this.fullClean();
    return this.#errors ?? new ErrorDict();
  }

  /** Validates the form, and says whether it is bound and has no errors. */
  isValid(): boolean {
    return this.isBound && this.errors.size === 0;
  }

  /** Validates the form anew: each field, then `clean()`. */
  fullClean(): void {
    this.#errors = new ErrorDict();
    if (!this.isBound) return;
    this.cleanedData = {} as Cleaned;
    if (this.emptyPermitted && !this.hasChanged()) return;
    for (const { name, field, initial, data } of this) {
      this.#collectingErrors(name, () => {
        Reflect.set(this.cleanedData, name, field.clean(field.disabled ? initial : data, initial));
        const method = [camelCase(`clean_${name}`), `clean_${name}`].find(
          (key) => typeof Reflect.get(this, key) === "function",
        );
        if (!method) return;
        const value = Reflect.apply(Reflect.get(this, method) as () => unknown, this, []);
        refusePromise(value, method);
        Reflect.set(this.cleanedData, name, value ?? null);
      });
    }
    this.#collectingErrors(null, () => {
      const cleaned = this.clean();
      refusePromise(cleaned, "clean");
      if (cleaned) this.cleanedData = cleaned as Cleaned;
    });
    this._postClean();
  }

  /** Override it to check fields against each other. A field that failed is missing from `cleanedData`. */
  clean(): Untyped {
    return this.cleanedData;
  }

  protected _postClean(): void {}

  /** Adds an error to a field, or with `null` to the form as a whole. The field leaves `cleanedData`. */
  addError(field: string | null, error: string | ValidationError | readonly unknown[] | object): void {
    const { errorDict, errorList } = asValidationError(error);
    if (errorDict && field !== null) {
      throw new TypeError(
        "The argument `field` must be `None` when the `error` argument contains errors for multiple fields.",
      );
    }
    for (const [name, added] of Object.entries(errorDict ?? { [field || NON_FIELD_ERRORS]: errorList })) {
      const isOfForm = name === NON_FIELD_ERRORS;
      if (!isOfForm && !this.fields.has(name))
        throw new ValueError(`'${this.constructor.name}' has no field named '${name}'.`);
      const empty = new ErrorList([], isOfForm ? { errorClass: "nonfield" } : { fieldId: this.require(name).autoId });
      this.errors.setdefault(name, empty).extend(added);
      Reflect.deleteProperty(this.cleanedData, name);
    }
  }

  /** Whether the field has an error, or one with that code. */
  hasError(field: string, code: string | { code?: string } | null = null): boolean {
    const wanted = typeof code === "string" ? code : code?.code;
    return (
      this.errors
        .get(field)
        ?.asData()
        .some((error) => !wanted || error.code === wanted) ?? false
    );
  }

  /** The errors of the form as a whole, such as those that `clean()` throws. */
  nonFieldErrors(): ErrorList {
    return this.errors.get(NON_FIELD_ERRORS) ?? new ErrorList([], { errorClass: "nonfield" });
  }

  /** Each field in a `<div>`. This is what `{{ form }}` prints. You write the `<form>` and the button. */
  asDiv(): SafeString {
    return drawForm("div", this.#parts());
  }

  /** Each field in a `<p>`. */
  asP(): SafeString {
    return drawForm("p", this.#parts());
  }

  /** Each field in an `<li>`. You write the `<ul>`. */
  asUl(): SafeString {
    return drawForm("ul", this.#parts());
  }

  /** Each field in a `<tr>`. You write the `<table>`. */
  asTable(): SafeString {
    return drawForm("table", this.#parts());
  }

  /** The scripts and styles that its widgets need. Those of mini need none. */
  get media(): SafeString {
    return markSafe("");
  }

  /** What a form's own template gets. */
  getContext(): Record<string, unknown> {
    const { errors, visible, hidden } = this.#parts();
    return { form: this, fields: visible.map((field) => tuple([field, field.errors])), hidden_fields: hidden, errors };
  }

  /** Draws the form with a template of your own, or else as `asDiv()` does. */
  render(templateName: string | null = this.templateName): SafeString {
    return templateName ? drawWithTemplate(templateName, this.getContext()) : this.asDiv();
  }

  #parts(): FormParts {
    const hidden = this.hiddenFields();
    const ofHidden = hidden.flatMap(({ name, errors }) => errors.map((error) => `(Hidden field ${name}) ${error}`));
    const errors = new ErrorList([...this.nonFieldErrors().asData(), ...ofHidden], { errorClass: "nonfield" });
    return { errors, visible: this.visibleFields(), hidden };
  }

  #collectingErrors(field: string | null, check: () => void): void {
    try {
      check();
    } catch (error) {
      if (!(error instanceof ValidationError)) throw error;
      this.addError(field, error);
    }
  }

  override toString(): string {
    return String(this.render());
  }

  [py.html](): SafeString {
    return this.render();
  }

  [py.repr](): string {
    const valid = this.#errors ? (this.isValid() ? "True" : "False") : "Unknown";
    return `<${this.constructor.name} bound=${this.isBound ? "True" : "False"}, valid=${valid}, fields=(${this.fields.keys().join(";")})>`;
  }

  [py.peek](): string {
    return this[py.repr]();
  }
}

lackMembers(
  Form,
  `Media boundFieldClass declaredFields defaultRenderer errorClass renderer templateNameDiv templateNameLabel
  templateNameP templateNameTable templateNameUl`,
);
