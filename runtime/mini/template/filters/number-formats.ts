import { settings } from "../../conf";
import { Decimal, InvalidOperation } from "../../decimal";
import { dropDigits, plainNotation } from "../../python/decimal-digits";
import { catching, IndexError, ValueError } from "../../python/errors";
import { fixedNotation } from "../../python/percent-format";
import { exactInt, float, int, isText, reprFloat, str } from "../../python/values";
import { groupThousands, MOST_DIGITS, requireDefaultLocale } from "../../utils/formats";
import { markSafe, type SafeString } from "../../utils/safestring";
import type { Filter } from "../registry";
import { filter, SAFE } from "./define";

function toDecimal(value: unknown): Decimal | null {
  return (
    catching([InvalidOperation], () => new Decimal(str(value)), null) ??
    catching([ValueError, TypeError], () => new Decimal(reprFloat(float(value))), null)
  );
}

/** A text argument may end in `g`, to group thousands, and in `u`, to ignore the locale and so its grouping too. */
function readArgument(argument: unknown): { places: unknown; grouped: boolean } {
  if (!isText(argument)) return { places: argument, grouped: settings.USE_THOUSAND_SEPARATOR };
  if (argument.length === 0) throw new IndexError("string index out of range");
  const suffix = /(?:gu|ug|g|u)$/.exec(String(argument))?.[0] ?? "";
  return {
    places: argument.slice(0, argument.length - suffix.length) || -1,
    grouped: suffix ? suffix === "g" : settings.USE_THOUSAND_SEPARATOR,
  };
}

/** Rounds to that many decimal places. With a negative count, a whole number shows none. */
export function floatformat(value: unknown, argument: unknown = -1): string | SafeString {
  requireDefaultLocale();
  const { places, grouped } = readArgument(argument);
  const number = toDecimal(value);
  if (!number) return "";
  const asked = catching([ValueError], () => int(places), null);
  const { coefficient, exponent, negative } = number;
  if (asked === null || !number.isFinite() || String(coefficient).length + Math.abs(exponent) > MOST_DIGITS) {
    return value instanceof String ? markSafe(value) : str(value);
  }
  const isWhole = exponent >= 0 || coefficient % 10n ** BigInt(-exponent) === 0n;
  const shown = isWhole && asked <= 0 ? 0 : Math.abs(asked);
  if (shown > 2_000_000) throw new InvalidOperation("[<class 'decimal.InvalidOperation'>]");
  const digits = dropDigits(coefficient, -exponent - shown, "ROUND_HALF_UP");
  const numeral = (negative && digits ? "-" : "") + plainNotation(digits, -shown);
  return markSafe(grouped ? groupThousands(numeral) : numeral);
}

const UNITS = ["KB", "MB", "GB", "TB", "PB"];

/** A number of bytes as people read it, such as `117.7 MB`. */
export function filesizeformat(value: unknown): string {
  const bytes = BigInt(catching([TypeError, ValueError], () => exactInt(value), 0));
  const size = bytes < 0n ? -bytes : bytes;
  const sign = bytes < 0n ? "-" : "";
  const unit = UNITS.findLastIndex((_, index) => size >= 1024n ** BigInt(index + 1));
  if (unit < 0) return `${sign}${size}\u00a0${size === 1n ? "byte" : "bytes"}`;
  requireDefaultLocale();
  const rounded = new Decimal(reprFloat(Number(fixedNotation(float(size) / 1024 ** (unit + 1), 1))));
  const digits = String(rounded.coefficient);
  if (digits.length + Math.abs(rounded.exponent) > MOST_DIGITS) {
    return `${sign}${digits[0]}.${digits[1] ?? 0}e+${rounded.exponent + digits.length - 1}\u00a0${UNITS[unit]}`;
  }
  const numeral = plainNotation(dropDigits(rounded.coefficient, -rounded.exponent - 1, "ROUND_DOWN"), -1);
  return `${sign}${settings.USE_THOUSAND_SEPARATOR ? groupThousands(numeral) : numeral}\u00a0${UNITS[unit]}`;
}

export const NUMBER_FILTERS: Record<string, Filter> = {
  filesizeformat: filter(filesizeformat, SAFE),
  floatformat: filter(floatformat, { isSafe: true, argument: "optional" }),
};
