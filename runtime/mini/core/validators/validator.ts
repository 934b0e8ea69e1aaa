import { checkKeywords } from "../../python/keywords";
import { isDict, isNone, isText, len } from "../../python/values";
import { type Message, ValidationError } from "../validation-error";

/** A function that throws `ValidationError` for a bad value, such as `validateEmail`. */
export type Validator<Value = never> = ((value: Value) => void) | { validate(value: Value): void };

export function runValidator(validator: Validator, value: unknown): void {
  if (typeof validator === "function") validator(value as never);
  else validator.validate(value as never);
}

/** Whether it is null, `""`, `[]` or `{}`. Validators are not run on these. */
export function isEmptyValue(value: unknown): boolean {
  return isNone(value) || ((isText(value) || Array.isArray(value) || isDict(value)) && len(value) === 0);
}

export type ValidatorOptions = { message?: Message; code?: string };

export interface CallableValidator {
  // biome-ignore lint/style/useShorthandFunctionType: only an interface merges with the class.
  (value: unknown): void;
}

/** An instance can be called like a function, as its Python counterpart can. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the constructor returns a function, which gives the call.
export abstract class CallableValidator {
  /** The words of the error that it throws. */
  declare message: Message;
  /** The code of the error that it throws. */
  declare code: string;

  constructor(defaults: Required<ValidatorOptions>, options: ValidatorOptions, further: string[] = []) {
    checkKeywords(`${new.target.name}.__init__`, options, ["message", "code", ...further]);
    const self: CallableValidator = Object.setPrototypeOf(
      (value: unknown) => self.validate(value),
      new.target.prototype,
    );
    self.message = options.message ?? defaults.message;
    self.code = options.code ?? defaults.code;
    // biome-ignore lint/correctness/noConstructorReturn: this is what makes an instance callable.
    return self;
  }

  /** Throws `ValidationError` unless `value` is valid. */
  abstract validate(value: unknown): void;

  protected fail(params: Record<string, unknown>): never {
    throw new ValidationError(this.message, { code: this.code, params });
  }
}
