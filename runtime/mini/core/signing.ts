import { decodeLatin1 } from "../../protocol/bytes";
import { settings } from "../conf";
import { fromUrlsafeBase64, toUrlsafeBase64 } from "../python/binascii";
import { encode } from "../python/codecs";
import { Exception, ValueError } from "../python/errors";
import * as json from "../python/json";
import { checkOptions } from "../python/options";
import { type Duration, isTimedelta, toSeconds } from "../python/seconds";
import { repr, reprFloat, str } from "../python/values";
import { compress, decompress } from "../python/zlib";
import { constantTimeCompare, saltedHmac } from "../utils/crypto";
import { importString } from "../utils/module_loading";

/** The value was changed after it was signed, or was signed with another key or salt. */
export class BadSignature extends Exception {}

/** The signature is right, but older than `maxAge` allows. */
export class SignatureExpired extends BadSignature {}

const BASE62 = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

/** A whole number in digits and letters, as the time in a signed value is written. */
export function b62Encode(value: number): string {
  if (value < 0) return `-${b62Encode(-value)}`;
  return (value >= 62 ? b62Encode(Math.floor(value / 62)) : "") + BASE62[value % 62];
}

/** The number that `b62Encode` wrote. */
export function b62Decode(text: string): number {
  if (text.startsWith("-")) return -b62Decode(text.slice(1));
  if (/[^0-9A-Za-z]/.test(text)) throw new ValueError("substring not found");
  return [...text].reduce((value, digit) => value * 62 + BASE62.indexOf(digit), 0);
}

export { fromUrlsafeBase64 as b64Decode, toUrlsafeBase64 as b64Encode };

/** A class that turns values into bytes and back. */
export type Serializer = new () => { dumps(value: unknown): Uint8Array; loads(bytes: Uint8Array): unknown };

/** Writes compact JSON, so it refuses dates, sets and objects of your own classes. */
export class JSONSerializer {
  dumps(value: unknown): Uint8Array {
    return encode(json.dumps(value, { separators: [",", ":"] }));
  }

  loads(bytes: Uint8Array): unknown {
    return json.loads(decodeLatin1(bytes));
  }
}

export type SignerOptions = {
  /** The secret; `SECRET_KEY` by default. */
  key?: string | null;
  /** What stands between the value and its signature. */
  sep?: string;
  /** Names the purpose, so that a value signed for one is refused for another. It need not be secret. */
  salt?: string | null;
  algorithm?: string | null;
  /** Older secrets, which are still accepted. */
  fallbackKeys?: readonly string[] | null;
};

type AgeLimit = {
  /** How old the signature may be, in seconds. */
  maxAge?: Duration | null;
};

function splitAtLast(text: string, separator: string): [string, string] | null {
  const index = text.lastIndexOf(separator);
  return index < 0 ? null : [text.slice(0, index), text.slice(index + separator.length)];
}

/** Adds a signature to text, so that a change to it can be detected. It hides nothing. */
export class Signer {
  readonly key: string;
  readonly sep: string;
  readonly salt: string;
  readonly algorithm: string;
  readonly fallbackKeys: readonly string[];

  constructor(options: SignerOptions = {}) {
    checkOptions("Signer.__init__", options, ["salt", "key", "sep", "algorithm", "fallbackKeys"]);
    this.key = options.key || settings.SECRET_KEY;
    this.sep = options.sep ?? ":";
    this.salt = options.salt || `django.core.signing.${new.target.name}`;
    this.algorithm = options.algorithm || "sha256";
    this.fallbackKeys = options.fallbackKeys ?? settings.SECRET_KEY_FALLBACKS;
    if (/^[\w[\\\]^`=-]*\n?$/.test(this.sep)) {
      throw new ValueError(`Unsafe Signer separator: ${repr(this.sep)} (cannot be empty or consist of only A-z0-9-_=)`);
    }
  }

  /** The signature alone. */
  signature(value: unknown, key: string = this.key): string {
    return toUrlsafeBase64(saltedHmac(`${this.salt}signer`, value, { secret: key, algorithm: this.algorithm }));
  }

  /** The value as text, followed by its signature. */
  sign(value: unknown): string {
    return str(value) + this.sep + this.signature(value);
  }

  /** The text that was signed. Throws `BadSignature` when it has been changed. */
  unsign(signed: string, options: object = {}): string {
    checkOptions("Signer.unsign", options, []);
    const parts = splitAtLast(signed, this.sep);
    if (!parts) throw new BadSignature(`No "${this.sep}" found in value`);
    const [value, signature] = parts;
    const keys = [this.key, ...this.fallbackKeys];
    if (keys.some((key) => constantTimeCompare(signature, this.signature(value, key)))) return value;
    throw new BadSignature(`Signature "${signature}" does not match`);
  }

  /** Signs an object or an array, as JSON in Base64. */
  signObject(value: unknown, options: { serializer?: Serializer; compress?: boolean } = {}): string {
    checkOptions("Signer.sign_object", options, ["compress", "serializer"]);
    const plain = new (options.serializer ?? JSONSerializer)().dumps(value);
    const packed = options.compress ? compress(plain) : plain;
    // The dot that marks compression must be paid for too.
    return this.sign(packed.length + 1 < plain.length ? `.${toUrlsafeBase64(packed)}` : toUrlsafeBase64(plain));
  }

  /** The value that `signObject` signed. */
  unsignObject<Value = json.JsonValue>(signed: string, options: { serializer?: Serializer } & AgeLimit = {}): Value {
    const { serializer = JSONSerializer, ...limit } = options;
    const text = this.unsign(signed, limit);
    const bytes = fromUrlsafeBase64(text);
    return new serializer().loads(text.startsWith(".") ? decompress(bytes) : bytes) as Value;
  }
}

/** A `Signer` that also signs the time, so that an old value can be refused. */
export class TimestampSigner extends Signer {
  timestamp(): string {
    return b62Encode(Math.floor(Date.now() / 1000));
  }

  override sign(value: unknown): string {
    return super.sign(str(value) + this.sep + this.timestamp());
  }

  /** The text that was signed. Throws `BadSignature` when it was changed, and `SignatureExpired` when it is too old. */
  override unsign(signed: string, options: AgeLimit = {}): string {
    checkOptions("TimestampSigner.unsign", options, ["maxAge"]);
    const parts = splitAtLast(super.unsign(signed), this.sep);
    if (!parts) throw new ValueError("not enough values to unpack (expected 2, got 1)");
    const { maxAge = null } = options;
    const age = Date.now() / 1000 - b62Decode(parts[1]);
    if (maxAge === null || age <= toSeconds(maxAge)) return parts[0];
    const limit = isTimedelta(maxAge) ? reprFloat(maxAge.totalSeconds()) : repr(maxAge);
    throw new SignatureExpired(`Signature age ${reprFloat(age)} > ${limit} seconds`);
  }
}

type SharedOptions = Pick<SignerOptions, "key" | "salt"> & { serializer?: Serializer };

/** Any JSON value as signed text that is safe in a URL. */
export function dumps(value: unknown, options: SharedOptions & { compress?: boolean } = {}): string {
  checkOptions("dumps", options, ["salt", "key", "serializer", "compress"]);
  const { key, salt = "django.core.signing", ...rest } = options;
  return new TimestampSigner({ key, salt }).signObject(value, rest);
}

/** The value that `dumps` signed. Throws `BadSignature` when it was changed, and `SignatureExpired` when too old. */
export function loads<Value = json.JsonValue>(
  signed: string,
  options: SharedOptions & AgeLimit & Pick<SignerOptions, "fallbackKeys"> = {},
): Value {
  checkOptions("loads", options, ["salt", "key", "serializer", "maxAge", "fallbackKeys"]);
  const { key, salt = "django.core.signing", fallbackKeys, ...rest } = options;
  return new TimestampSigner({ key, salt, fallbackKeys }).unsignObject(signed, rest);
}

/** The signer behind signed cookies. */
export function getCookieSigner({ salt = "django.core.signing.get_cookie_signer" } = {}): TimestampSigner {
  const path = settings.SIGNING_BACKEND;
  const Backend =
    path === "django.core.signing.TimestampSigner" ? TimestampSigner : importString<typeof TimestampSigner>(path);
  const forCookies = (secret: string) => `django.http.cookies${secret}`;
  const fallbackKeys = settings.SECRET_KEY_FALLBACKS.map(forCookies);
  return new Backend({ key: forCookies(settings.SECRET_KEY), fallbackKeys, salt });
}
