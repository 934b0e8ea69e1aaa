import { Dict, Mapping } from "../utils/datastructures";
import { Exception } from "./errors";
import { repr, str, truthy } from "./values";

/** A cookie's name or attribute cannot go into a `Set-Cookie` header. */
export class CookieError extends Exception {}

/** In the order in which they are written. */
const ATTRIBUTES = new Map(
  ["Comment", "Domain", "expires", "HttpOnly", "Max-Age", "Partitioned", "Path", "SameSite", "Secure", "Version"].map(
    (name) => [name.toLowerCase(), name],
  ),
);
const FLAGS = ["httponly", "partitioned", "secure"];
const TOKEN = /^[\w!#$%&'*+\-.^`|~:]+$/;

/** A value as it stands in a header: bare if it can be, else in quotes with octal escapes. */
export function quoteCookie(value: string): string {
  if (TOKEN.test(value)) return value;
  const escaped = value.replace(/["\\]|[,;]|[^ -~\u0100-\uffff]/g, (character) =>
    /["\\]/.test(character) ? `\\${character}` : `\\${character.charCodeAt(0).toString(8).padStart(3, "0")}`,
  );
  return `"${escaped}"`;
}

export function unquoteCookie(coded: string): string {
  if (!/^".*"$/s.test(coded)) return coded;
  return coded
    .slice(1, -1)
    .replace(/\\(?:([0-3][0-7]{2})|([^\n]))/g, (_, octal?: string, character?: string) =>
      octal ? String.fromCharCode(Number.parseInt(octal, 8)) : (character as string),
    );
}

type AttributeValue = string | number | boolean;

/** One cookie that a response sets. Its attributes are its keys, such as `morsel.get("max-age")`. */
export class Morsel extends Mapping<AttributeValue> {
  readonly #attributes = new Dict<AttributeValue>(Array.from(ATTRIBUTES.keys(), (name) => [name, ""] as const));

  constructor(
    readonly key: string,
    public value: string,
  ) {
    super();
  }

  /** The value as it is written in the header. */
  get codedValue(): string {
    return quoteCookie(this.value);
  }

  require(name: string): AttributeValue {
    return this.#attributes.require(name);
  }

  has(name: string): boolean {
    return this.#attributes.has(name);
  }

  keys(): string[] {
    return this.#attributes.keys();
  }

  /** Sets an attribute. An empty string leaves it out of the header. */
  set(name: string, value: AttributeValue): void {
    if (!this.has(name.toLowerCase())) throw new CookieError(`Invalid attribute ${repr(name.toLowerCase())}`);
    this.#attributes.set(name.toLowerCase(), value);
  }

  /** The value of this cookie's `Set-Cookie` header. */
  outputString(): string {
    const attributes = this.items().flatMap(([key, value]) => {
      const name = ATTRIBUTES.get(key) as string;
      if (value === "") return [];
      if (FLAGS.includes(key)) return truthy(value) ? name : [];
      if (key === "expires" && Number.isInteger(value)) {
        return `${name}=${new Date(Date.now() + Number(value) * 1000).toUTCString()}`;
      }
      return `${name}=${key === "comment" ? quoteCookie(str(value)) : str(value)}`;
    });
    return [`${this.key}=${this.codedValue}`, ...attributes].join("; ");
  }

  override toString(): string {
    return `Set-Cookie: ${this.outputString()}`;
  }
}

/** The cookies that a response sets, by name. */
export class SimpleCookie extends Dict<Morsel> {
  /** Gives a cookie its value. One that is already here keeps its attributes. */
  override set(key: string, value: unknown): void {
    if (value instanceof Morsel) {
      super.set(key, value);
      return;
    }
    if (ATTRIBUTES.has(key.toLowerCase())) throw new CookieError(`Attempt to set a reserved key ${repr(key)}`);
    if (!TOKEN.test(key)) throw new CookieError(`Illegal key ${repr(key)}`);
    if (!this.has(key)) super.set(key, new Morsel(key, ""));
    this.require(key).value = str(value);
  }

  override toString(): string {
    return this.keys()
      .sort()
      .map((key) => this.require(key))
      .join("\r\n");
  }
}
