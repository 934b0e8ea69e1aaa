/** The rules by which `Decimal.quantize` drops digits. */
export type Rounding =
  "ROUND_HALF_EVEN" | "ROUND_HALF_UP" | "ROUND_HALF_DOWN" | "ROUND_UP" | "ROUND_DOWN" | "ROUND_CEILING" | "ROUND_FLOOR";

export function powerOfTen(exponent: number): bigint {
  return 10n ** BigInt(exponent);
}

/** `magnitude` without its last `count` digits, or with zeros added when `count` is negative. */
export function dropDigits(magnitude: bigint, count: number, rounding: Rounding, negative = false): bigint {
  if (count <= 0) return magnitude === 0n ? 0n : magnitude * powerOfTen(-count);
  // Dropping far more digits than there are gives the same result, so the power stays small.
  const unit = powerOfTen(Math.min(count, String(magnitude).length + 1));
  const kept = magnitude / unit;
  const twiceRest = (magnitude % unit) * 2n;
  const roundsAway: Record<Rounding, boolean> = {
    ROUND_HALF_EVEN: twiceRest > unit || (twiceRest === unit && kept % 2n === 1n),
    ROUND_HALF_UP: twiceRest >= unit,
    ROUND_HALF_DOWN: twiceRest > unit,
    ROUND_UP: twiceRest > 0n,
    ROUND_DOWN: false,
    ROUND_CEILING: twiceRest > 0n && !negative,
    ROUND_FLOOR: twiceRest > 0n && negative,
  };
  if (!Object.hasOwn(roundsAway, rounding)) throw new TypeError(`invalid rounding mode: ${rounding}`);
  return roundsAway[rounding] ? kept + 1n : kept;
}

/** The exact digits of a finite float's magnitude: it equals `digits * 10 ** exponent`. */
export function exactDigits(value: number): { digits: bigint; exponent: number } {
  let whole = Math.abs(value);
  let halvings = 0;
  for (; !Number.isInteger(whole); halvings++) whole *= 2;
  return { digits: BigInt(whole) * 5n ** BigInt(halvings), exponent: 0 - halvings };
}

/** `digits * 10 ** exponent` written out, with no exponent. */
export function plainNotation(digits: bigint, exponent: number): string {
  if (exponent >= 0) return digits === 0n ? "0" : String(digits) + "0".repeat(exponent);
  const text = String(digits).padStart(1 - exponent, "0");
  return `${text.slice(0, exponent)}.${text.slice(exponent)}`;
}
