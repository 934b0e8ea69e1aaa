import { asValidationError, type ValidationError } from "../core/validation-error";
import { lackMembers } from "../python/absent-names";
import { dumps } from "../python/json";
import { orderedObject } from "../python/ordered-object";
import { py, repr } from "../python/values";
import { Dict } from "../utils/datastructures";
import { escapeText } from "../utils/html/escape";
import type { SafeString } from "../utils/safestring";
import { escaped, finished } from "./markup";

type JsonOptions = { escapeHtml?: boolean };
type JsonError = { message: string; code: string };

/** The messages of one field's errors. It is an array of text that prints as a `<ul>`. */
export class ErrorList extends Array<string> {
  /** The `class` of its `<ul>`. */
  readonly errorClass: string;
  /** The id of the field that it belongs to. */
  readonly fieldId: string | null;
  readonly #errors: ValidationError[] = [];

  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  constructor(errors: readonly unknown[] = [], options: { errorClass?: string; fieldId?: string | null } = {}) {
    super();
    this.errorClass = options.errorClass ? `errorlist ${options.errorClass}` : "errorlist";
    this.fieldId = options.fieldId ?? null;
    this.extend(errors);
  }

  /** Adds messages or `ValidationError`s. */
  extend(errors: readonly unknown[]): void {
    for (const error of asValidationError([...errors]).errorList) {
      this.#errors[this.push(error.filledMessage) - 1] = error;
    }
  }

  /** The errors themselves, with their codes. */
  asData(): ValidationError[] {
    return this.map((message, index) => this.#errors[index] ?? asValidationError(message));
  }

  /** Each error as `{ message, code }`. */
  getJsonData({ escapeHtml = false }: JsonOptions = {}): JsonError[] {
    const text = (message: string): string => (escapeHtml ? escapeText(String(message)) : String(message));
    return this.asData().map((error) => ({ message: text(error.filledMessage), code: error.code ?? "" }));
  }

  /** `getJsonData()` as JSON text. */
  asJson(options: JsonOptions = {}): string {
    return dumps(this.getJsonData(options));
  }

  /** `<ul class="errorlist">…</ul>`, or nothing when there are no errors. */
  asUl(): SafeString {
    if (this.length === 0) return finished("");
    const id = this.fieldId ? ` id="${escaped(this.fieldId)}_error"` : "";
    const items = this.map((message) => `<li>${escaped(message)}</li>`).join("");
    return finished(`<ul class="${escaped(this.errorClass)}"${id}>${items}</ul>`);
  }

  /** One line for each error, after a `*`. */
  asText(): SafeString {
    return finished(this.map((message) => `* ${escaped(message)}\n`).join(""));
  }

  override toString(): string {
    return String(this.asUl());
  }

  [py.html](): SafeString {
    return this.asUl();
  }

  [py.typeName](): string {
    return "ErrorList";
  }
}

/** A form's errors by the name of the field. Those of the form as a whole are under `"__all__"`. */
export class ErrorDict extends Dict<ErrorList> {
  #mapValues<Value>(convert: (errors: ErrorList) => Value): Record<string, Value> {
    return orderedObject(this.items().map(([field, errors]) => [field, convert(errors)]));
  }

  /** Each field's `ValidationError`s. */
  asData(): Record<string, ValidationError[]> {
    return this.#mapValues((errors) => errors.asData());
  }

  /** Each field's errors as `{ message, code }`, ready for a `JsonResponse`. */
  getJsonData(options: JsonOptions = {}): Record<string, JsonError[]> {
    return this.#mapValues((errors) => errors.getJsonData(options));
  }

  /** `getJsonData()` as JSON text. */
  asJson(options: JsonOptions = {}): string {
    return dumps(this.getJsonData(options));
  }

  /** A list of the fields, each with the list of its errors. */
  asUl(): SafeString {
    const items = this.items().map(([field, errors]) => `<li>${escaped(field)}${errors}</li>`);
    return finished(items.length > 0 ? `<ul class="errorlist">${items.join("")}</ul>` : "");
  }

  /** The same list as indented lines. */
  asText(): SafeString {
    const lines = this.items().flatMap(([field, errors]) => [
      `* ${escaped(field)}`,
      ...errors.map((message) => `  * ${escaped(message)}`),
    ]);
    return finished(lines.join("\n"));
  }

  override toString(): string {
    return String(this.asUl());
  }

  [py.str](): string {
    return this.toString();
  }

  [py.html](): SafeString {
    return this.asUl();
  }

  [py.repr](): string {
    return repr(new Map(this.items()));
  }
}

lackMembers(ErrorList, "data getContext render renderer templateName templateNameText templateNameUl");
