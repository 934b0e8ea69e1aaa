export function counted(count: number, noun: string): string {
  // Most counts have nothing to group, and the first use of `Intl` takes milliseconds.
  return `${Number.isInteger(count) && count < 1000 ? count : count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

export function byteSize(bytes: number): string {
  if (bytes < 1000) return counted(bytes, "byte");
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

export function duration(ms: number): string {
  return ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(1)} s`;
}

const UNITS = [
  ["day", 86_400],
  ["hour", 3600],
  ["minute", 60],
  ["second", 1],
] as const;

/** Rounded to its two largest units, such as "1 day 2 hours". */
export function timeSpan(seconds: number): string {
  const length = Math.abs(seconds);
  const smallest = UNITS[UNITS.findIndex(([, size]) => length >= size) + 1]?.[1] ?? 1;
  let left = length < 1 ? Math.round(length) : Math.round(length / smallest) * smallest;
  const parts = UNITS.map(([unit, size]) => {
    const count = Math.floor(left / size);
    left -= count * size;
    return count > 0 ? counted(count, unit) : "";
  });
  const first = parts.findIndex(Boolean);
  return first < 0
    ? "0 seconds"
    : parts
        .slice(first, first + 2)
        .join(" ")
        .trim();
}
