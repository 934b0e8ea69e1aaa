/** The base of Python's and Django's exceptions. Its `name` is the name of the class that was thrown. */
export class Exception extends Error {
  constructor(message = "", options?: ErrorOptions) {
    super(message, options);
    Object.defineProperty(this, "name", { value: new.target.name, writable: true, configurable: true });
  }
}

/** A value has the right type but cannot be used, as in `int("abc")`. */
export class ValueError extends Exception {}
/** Text could not be encoded, or bytes could not be decoded. */
export class UnicodeError extends ValueError {}
/** Bytes are not valid in the encoding that was asked for. */
export class UnicodeDecodeError extends UnicodeError {}
/** Text has a character that the encoding cannot hold. */
export class UnicodeEncodeError extends UnicodeError {}
/** The base of `KeyError` and `IndexError`. */
export class LookupError extends Exception {}
/** A mapping has no such key. The message is the key's `repr`, such as `'name'`. */
export class KeyError extends LookupError {}
/** A position lies outside a sequence. */
export class IndexError extends LookupError {}
/** An object has no such attribute, or does not allow it to be set. */
export class AttributeError extends Exception {}
/** The base of errors in arithmetic. */
export class ArithmeticError extends Exception {}
/** A number is too large for what was asked of it. */
export class OverflowError extends ArithmeticError {}
/** A number was divided by zero. */
export class ZeroDivisionError extends ArithmeticError {}
/** A result would not fit in memory. */
export class MemoryError extends Exception {}
/** An error that fits no other class. */
export class RuntimeError extends Exception {}
/** A subclass was meant to supply this method. */
export class NotImplementedError extends RuntimeError {}
/** Calls are nested too deeply, usually because something calls or includes itself. */
export class RecursionError extends RuntimeError {}
/** Something that the code relies on does not hold. */
export class AssertionError extends Exception {}
/** A module, or a name in it, could not be imported. */
export class ImportError extends Exception {}
/** There is no module of that name. */
export class ModuleNotFoundError extends ImportError {}
/** Reading or writing failed. */
export class OSError extends Exception {}
/** There is no such file. */
export class FileNotFoundError extends OSError {}
/** A file of that name is already there. */
export class FileExistsError extends OSError {}

/** Django has this feature and `mini` does not. */
export class NotInMini extends Exception {
  /** `feature` completes "mini has no …", such as `{% lorem %} tag`. */
  constructor(readonly feature: string) {
    super(`mini has no ${feature}; switch to Python to use it.`);
  }
}

type ErrorClass = abstract new (...args: never[]) => Error;

/** Python's `try: return attempt() / except kinds: return fallback`. */
export function catching<T, F>(kinds: ErrorClass[], attempt: () => T, fallback: F): T | F {
  try {
    return attempt();
  } catch (error) {
    if (kinds.some((kind) => error instanceof kind)) return fallback;
    throw error;
  }
}
