import { compileRegex } from "../../python/regex";
import { countCodePoints } from "../../python/strings";
import { isText, str } from "../../python/values";
import { ValidationError } from "../validation-error";
import { isDomainName, isEmailAddress, isIpv4Address, isIpv6Address, isUrl } from "./addresses";
import { CallableValidator, type ValidatorOptions } from "./validator";

type RegexOptions = ValidatorOptions & { regex?: string | RegExp; inverseMatch?: boolean };

/** Passes text in which the pattern is found anywhere, so write `^` and `$` to match the whole. */
export class RegexValidator extends CallableValidator {
  readonly regex: RegExp;
  /** Whether finding the pattern is the error. */
  readonly inverseMatch: boolean;

  constructor(regex: string | RegExp | RegexOptions = "", more: RegexOptions | string = {}) {
    const first = typeof regex === "string" || regex instanceof RegExp ? { regex } : regex;
    const options: RegexOptions = { ...first, ...(typeof more === "string" ? { message: more } : more) };
    super({ message: "Enter a valid value.", code: "invalid" }, options, ["regex", "inverseMatch"]);
    this.regex = options.regex instanceof RegExp ? options.regex : compileRegex(options.regex ?? "");
    this.inverseMatch = options.inverseMatch ?? false;
  }

  validate(value: unknown): void {
    if (str(value).search(this.regex) >= 0 === this.inverseMatch) this.fail({ value });
  }
}

/** Passes what has the form of an e-mail address. */
export class EmailValidator extends CallableValidator {
  /** Domains that pass without a dot. */
  readonly domainAllowlist: readonly string[];

  constructor(options: ValidatorOptions & { allowlist?: readonly string[] } = {}) {
    super({ message: "Enter a valid email address.", code: "invalid" }, options, ["allowlist"]);
    this.domainAllowlist = options.allowlist ?? ["localhost"];
  }

  validate(value: unknown): void {
    if (!isEmailAddress(str(value), this.domainAllowlist)) this.fail({ value });
  }
}

/** Passes a full URL whose scheme is one of `schemes`. */
export class URLValidator extends CallableValidator {
  readonly schemes: readonly string[];

  constructor(options: ValidatorOptions & { schemes?: readonly string[] } = {}) {
    super({ message: "Enter a valid URL.", code: "invalid" }, options, ["schemes"]);
    this.schemes = options.schemes ?? ["http", "https", "ftp", "ftps"];
  }

  validate(value: unknown): void {
    if (!isText(value) || !isUrl(String(value), this.schemes)) this.fail({ value });
  }
}

/** Passes a domain name such as `example.com`. */
export class DomainNameValidator extends CallableValidator {
  /** Whether letters beyond ASCII are allowed. */
  readonly acceptIdna: boolean;

  constructor(options: ValidatorOptions & { acceptIdna?: boolean } = {}) {
    super({ message: "Enter a valid domain name.", code: "invalid" }, options, ["acceptIdna"]);
    this.acceptIdna = options.acceptIdna ?? true;
  }

  validate(value: unknown): void {
    const text = isText(value) && countCodePoints(String(value)) <= 255 ? value.replace(/\.$/, "") : "";
    const passes = this.acceptIdna
      ? isDomainName(text)
      : /^\p{ASCII}*$/u.test(text) && isDomainName(text, /^(?!-)[a-z\d-]{2,63}(?<!-)$/i);
    if (!passes) this.fail({ value });
  }
}

/** Refuses text that holds the character U+0000. */
export class ProhibitNullCharactersValidator extends CallableValidator {
  constructor(options: ValidatorOptions = {}) {
    super({ message: "Null characters are not allowed.", code: "null_characters_not_allowed" }, options);
  }

  validate(value: unknown): void {
    if (str(value).includes("\0")) this.fail({ value });
  }
}

type ExtensionOptions = ValidatorOptions & { allowedExtensions?: readonly string[] };

/** Passes a file whose name ends in one of the extensions. It does not look at what the file holds. */
export class FileExtensionValidator extends CallableValidator {
  readonly allowedExtensions: string[] | null;

  constructor(allowed: readonly string[] | ExtensionOptions = {}, more: ValidatorOptions = {}) {
    const options: ExtensionOptions = {
      ...(Array.isArray(allowed) ? { allowedExtensions: allowed } : allowed),
      ...more,
    };
    const message = "File extension “%(extension)s” is not allowed. Allowed extensions are: %(allowed_extensions)s.";
    super({ message, code: "invalid_extension" }, options, ["allowedExtensions"]);
    this.allowedExtensions = options.allowedExtensions?.map((extension) => extension.toLowerCase()) ?? null;
  }

  validate(value: unknown): void {
    const extension = /[^./]\.*\.([^./]+)$/.exec((value as { name: string }).name)?.[1]?.toLowerCase() ?? "";
    if (this.allowedExtensions?.includes(extension) === false) {
      this.fail({ extension, allowed_extensions: this.allowedExtensions.join(", "), value });
    }
  }
}

function addressValidator(protocol: string, ...tests: ((text: string) => boolean)[]): (value: unknown) => void {
  return (value) => {
    if (tests.some((test) => test(str(value)))) return;
    throw new ValidationError("Enter a valid %(protocol)s address.", { code: "invalid", params: { protocol, value } });
  };
}

/** Throws unless the value has the form of an e-mail address. */
export const validateEmail = new EmailValidator();
/** Throws unless the value is a domain name. */
export const validateDomainName = new DomainNameValidator();
/** Throws unless the value is made of ASCII letters, digits, underscores and hyphens. */
export const validateSlug = new RegexValidator(
  /^[-\w]+$/,
  "Enter a valid “slug” consisting of letters, numbers, underscores or hyphens.",
);
/** Throws unless the value is made of letters of any script, digits, underscores and hyphens. */
export const validateUnicodeSlug = new RegexValidator(
  /^[-\p{L}\p{N}_]+$/u,
  "Enter a valid “slug” consisting of Unicode letters, numbers, underscores, or hyphens.",
);
/** Throws unless the value is a whole number. */
export const validateInteger = new RegexValidator(/^-?\p{Nd}+$/u, "Enter a valid integer.");
/** Throws unless the value is such as `1,2,3`. */
export const validateCommaSeparatedIntegerList = new RegexValidator(
  /^\p{Nd}+(?:,\p{Nd}+)*$/u,
  "Enter only digits separated by commas.",
);
/** Throws unless the value is an IPv4 address. */
export const validateIpv4Address = addressValidator("IPv4", isIpv4Address);
/** Throws unless the value is an IPv6 address. */
export const validateIpv6Address = addressValidator("IPv6", isIpv6Address);
/** Throws unless the value is an IPv4 or IPv6 address. */
export const validateIpv46Address = addressValidator("IPv4 or IPv6", isIpv4Address, isIpv6Address);
