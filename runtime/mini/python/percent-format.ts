import { Decimal } from "../decimal";
import { getItem } from "./containers";
import { dropDigits, exactDigits, plainNotation } from "./decimal-digits";
import { OverflowError, ValueError } from "./errors";
import { exactInt, float, numericValue } from "./numbers";
import { protocolsOf, py } from "./protocols";
import { backslashEscape, repr, str } from "./repr";
import { countCodePoints } from "./strings";
import { isDict, isInt, isText, isTuple, qualifiedTypeName } from "./types";

type Conversion = { flags: string; width: number; precision: number | null; type: string };

/** Python's `"%.*f" % (places, abs(value))`: exact, with halves going to the even digit. */
export function fixedNotation(value: number, places: number): string {
  const { digits, exponent } = exactDigits(value);
  return plainNotation(dropDigits(digits, -exponent - places, "ROUND_HALF_EVEN"), -places);
}

function significantDigits(value: number, count: number): { text: string; power: number } {
  if (value === 0) return { text: "0".repeat(count), power: 0 };
  const { digits, exponent } = exactDigits(value);
  const dropped = String(digits).length - count;
  const text = String(dropDigits(digits, dropped, "ROUND_HALF_EVEN"));
  return { text: text.slice(0, count), power: exponent + dropped + text.length - 1 };
}

function floatDigits(value: number, { flags, precision, type }: Conversion): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "nan" : "inf";
  const kind = type.toLowerCase();
  const finish = (text: string): string => {
    if (flags.includes("#")) return text.includes(".") ? text : `${text}.`;
    return kind === "g" && text.includes(".") ? text.replace(/\.?0*$/, "") : text;
  };
  if (kind === "f") return finish(fixedNotation(value, precision ?? 6));
  const count = kind === "e" ? (precision ?? 6) + 1 : Math.max(1, precision ?? 6);
  const { text, power } = significantDigits(value, count);
  if (kind === "g" && power >= -4 && power < count) return finish(fixedNotation(value, count - 1 - power));
  const mantissa = finish(count > 1 ? `${text[0]}.${text.slice(1)}` : text);
  return `${mantissa}e${power < 0 ? "-" : "+"}${String(Math.abs(power)).padStart(2, "0")}`;
}

function formatNumber(value: unknown, conversion: Conversion): string {
  const { flags, width, precision, type } = conversion;
  const radix = { o: 8, x: 16, X: 16 }[type];
  if (radix && !isInt(value) && typeof value !== "boolean") {
    throw new TypeError(`%${type} format: an integer is required, not ${qualifiedTypeName(value)}`);
  }
  const isWhole = "diuoxX".includes(type);
  if (numericValue(value) === undefined && !(value instanceof Decimal)) {
    const problem = isWhole ? `%${type} format: a real number is required` : "must be real number";
    throw new TypeError(`${problem}, not ${qualifiedTypeName(value)}`);
  }
  const number = isWhole ? BigInt(exactInt(value)) : float(value);
  const negative = number < 0 || (Object.is(number, -0) && !isInt(value));
  const digits =
    typeof number === "number"
      ? floatDigits(number, conversion)
      : (negative ? -number : number).toString(radix).padStart(precision ?? 0, "0");
  const sign = negative ? "-" : (["+", " "].find((flag) => flags.includes(flag)) ?? "");
  const prefix = sign + (radix && flags.includes("#") ? `0${type}` : "");
  const zeroPadded = flags.includes("0") && !flags.includes("-");
  const text = prefix + digits.padStart(zeroPadded ? width - prefix.length : 0, "0");
  return "XEFG".includes(type) ? text.toUpperCase() : text;
}

function formatCharacter(value: unknown): string {
  if (isText(value) && countCodePoints(String(value)) === 1) return String(value);
  if (!isInt(value) && typeof value !== "boolean") throw new TypeError("%c requires int or char");
  if (Number(value) < 0 || Number(value) > 0x10ffff) throw new OverflowError("%c arg not in range(0x110000)");
  return String.fromCodePoint(Number(value));
}

function convert(value: unknown, conversion: Conversion, index: number): string {
  const { precision, type } = conversion;
  if ("diuoxXeEfFgG".includes(type)) return formatNumber(value, conversion);
  if (type === "c") return formatCharacter(value);
  if (!"sra".includes(type)) {
    const code = (type.codePointAt(0) ?? 0).toString(16);
    throw new ValueError(
      `unsupported format character '${/[ -~]/.test(type) ? type : "?"}' (0x${code}) at index ${index}`,
    );
  }
  let text = type === "s" ? str(value) : repr(value);
  if (type === "a") text = text.replace(/\P{ASCII}/gu, backslashEscape);
  return precision === null ? text : [...text].slice(0, precision).join("");
}

const CONVERSION = /%(?:%|(?:\(([^)]*)\))?([-+ #0]*)(\*|\d*)(?:\.(\*|\d*))?[hlL]?(.?))/gsu;

/** Python's `template % values`, where `values` is a tuple, a mapping or one value. */
export function percentFormat(template: string, values: unknown): string {
  const waiting = isTuple(values) ? [...(values as unknown[])] : [values];
  const isMapping = !isTuple(values) && (isDict(values) || Array.isArray(values) || py.getitem in protocolsOf(values));
  const next = (): unknown => {
    if (waiting.length === 0) throw new TypeError("not enough arguments for format string");
    return waiting.shift();
  };
  const size = (text: string): number => {
    const value = text === "*" ? next() : Number(text);
    if (!isInt(value) && typeof value !== "boolean") throw new TypeError("* wants int");
    return Number(value);
  };
  const output = template.replace(CONVERSION, (whole: string, ...parts: unknown[]) => {
    if (whole === "%%") return "%";
    const [key, flags, widthText, precisionText, type, at] = parts as [string?, ...string[]];
    if (key !== undefined && !isMapping) throw new TypeError("format requires a mapping");
    if (key !== undefined) waiting.splice(0, 1, getItem(values, key));
    const width = size(widthText ?? "");
    const precision = precisionText === undefined ? null : size(precisionText);
    if (!type) throw new ValueError("incomplete format");
    const text = convert(next(), { flags: flags ?? "", width, precision, type }, Number(at) + whole.length - 1);
    const padding = " ".repeat(Math.max(0, width - countCodePoints(text)));
    return flags?.includes("-") ? text + padding : padding + text;
  });
  if (waiting.length > 0 && !isMapping) throw new TypeError("not all arguments converted during string formatting");
  return output;
}
