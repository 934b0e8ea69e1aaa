export type Figure = {
  name: string;
  unit: "ms" | "MB" | "KB" | "";
  value: number;
  /** With a baseline, the target is a ratio to it. */
  baseline?: number;
  target?: { atMost: number } | { atLeast: number };
};

export function median(values: number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? Number.NaN) + (sorted[Math.ceil(middle)] ?? Number.NaN)) / 2;
}

/** One run after another, so that they do not compete for the processor. */
export async function medianOf(runs: number, measure: (run: number) => Promise<number>): Promise<number> {
  const values: number[] = [];
  for (let run = 0; run < runs; run++) values.push(await measure(run));
  return median(values);
}

export function holds({ value, baseline = 1, target }: Figure): boolean {
  if (!target) return true;
  return "atMost" in target ? value / baseline <= target.atMost : value / baseline >= target.atLeast;
}

function row(figure: Figure): string[] {
  const { name, unit, value, baseline, target } = figure;
  const amount = (number: number): string => `${Number(number.toPrecision(3))} ${unit}`.trim();
  if (!target) return [name, amount(value)];
  const bound = "atMost" in target ? `≤ ${target.atMost}` : `≥ ${target.atLeast}`;
  const compared =
    baseline === undefined ? ["", "", bound] : [amount(baseline), `${(value / baseline).toFixed(3)}×`, `${bound}×`];
  return [name, amount(value), ...compared, holds(figure) ? "met" : "missed"];
}

export function table(figures: Figure[]): string {
  const rows = [["Figure", "Measured", "Baseline", "Ratio", "Target", "Result"], ...figures.map(row)];
  const width = (column: number): number => Math.max(...rows.map((cells) => cells[column]?.length ?? 0));
  return rows.map((cells) => cells.map((cell, column) => cell.padEnd(width(column))).join("  ")).join("\n");
}
