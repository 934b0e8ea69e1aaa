import { AttributeError, Exception } from "../python/errors";
import { checkKeywords } from "../python/keywords";
import { percentFormat } from "../python/percent-format";
import { dictEntries, isDict, isText, py, repr, str, truthy, tuple } from "../python/values";

/** A message whose wording depends on a number among its `params`, such as "1 character" and "2 characters". */
export class PluralMessage {
  constructor(
    readonly singular: string,
    readonly plural: string,
    readonly countedBy: string,
  ) {}

  toString(): string {
    return this.plural;
  }
}

export type Message = string | PluralMessage;
type Params = Record<string, unknown>;
type ErrorSource = Message | InstanceType<StringConstructor> | ValidationError | readonly unknown[] | object;

/**
 * Says that data is not valid: `throw new ValidationError("Too short.", { code: "short" })`.
 * It also takes a list of errors, or an object that maps field names to errors.
 */
export class ValidationError extends Exception {
  /** A short name for the kind of error, such as `"required"`. */
  code: string | null = null;
  /** The values for placeholders such as `%(value)s` in the message. */
  params: Params | null = null;
  /** The single errors that this one holds. With one message, that is itself. */
  readonly errorList: ValidationError[];
  /** The errors of each field, when it was made from an object; otherwise null. */
  readonly errorDict: Record<string, ValidationError[]> | null = null;
  #wording: unknown = null;

  constructor(source: ErrorSource, options: { code?: string | null; params?: Params | null } = {}) {
    super();
    if (isText(options)) throw new TypeError('The code is an option: new ValidationError(message, { code: "…" }).');
    checkKeywords("ValidationError.__init__", options, ["code", "params"]);
    const held =
      source instanceof ValidationError && source.#wording === null ? (source.errorDict ?? source.errorList) : source;
    if (isDict(held)) {
      const entries = dictEntries(held).map(([field, errors]) => [str(field), asValidationError(errors).errorList]);
      this.errorDict = Object.fromEntries(entries);
      this.errorList = Object.values(this.errorDict ?? {}).flat();
    } else if (Array.isArray(held)) {
      this.errorList = held.flatMap((member) => asValidationError(member).errorList);
    } else {
      const { code = null, params = null } = held instanceof ValidationError ? held : options;
      this.#wording = held instanceof ValidationError ? held.#wording : (held ?? "None");
      this.code = code;
      this.params = params;
      this.errorList = [this];
    }
    this.message = this.#wording === null ? this.toString() : str(this.#wording);
  }

  /** The same error in other words. */
  reworded(message: Message): ValidationError {
    return new ValidationError(message, { code: this.code, params: this.params });
  }

  /** The message of a single error with its placeholders filled. A safe string without any stays safe. */
  get filledMessage(): string {
    const wording = this.#wording;
    const isSingular = wording instanceof PluralMessage && this.params?.[wording.countedBy] === 1;
    if (truthy(this.params)) return percentFormat(isSingular ? wording.singular : str(wording), this.params);
    return (isText(wording) ? wording : str(wording)) as string;
  }

  /** Every message, with its placeholders filled. */
  get messages(): string[] {
    return this.errorList.map((error) => error.filledMessage);
  }

  /** The messages of each field. Only an error that was made from an object has them. */
  get messageDict(): Record<string, string[]> {
    if (!this.errorDict) throw new AttributeError("'ValidationError' object has no attribute 'error_dict'");
    const entries = Object.entries(this.errorDict);
    return Object.fromEntries(entries.map(([field, errors]) => [field, errors.map((error) => error.filledMessage)]));
  }

  /** Adds its errors to `errors`: each under its field, or else under `"__all__"`. */
  updateErrorDict(errors: Record<string, ValidationError[]>): Record<string, ValidationError[]> {
    for (const [field, added] of Object.entries(this.errorDict ?? { __all__: this.errorList })) {
      errors[field] = [...(Object.hasOwn(errors, field) ? (errors[field] ?? []) : []), ...added];
    }
    return errors;
  }

  [Symbol.iterator](): Iterator<unknown> {
    return (this.errorDict ? Object.entries(this.messageDict).map(tuple) : this.messages).values();
  }

  override toString(): string {
    return repr(this.errorDict ? this.messageDict : this.messages);
  }

  [py.repr](): string {
    return `ValidationError(${this.toString()})`;
  }
}

export function asValidationError(source: unknown): ValidationError {
  return source instanceof ValidationError ? source : new ValidationError(source as ErrorSource);
}
