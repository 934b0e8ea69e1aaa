import type { Page } from "@playwright/test";
import type { Bench } from "../bench";
import { type Figure, medianOf } from "../figure";
import { openWarm, timeSend } from "../workbench";

export async function sending(bench: Bench): Promise<Figure[]> {
  const sends = (page: Page): Promise<number> =>
    medianOf(10 * bench.runs, (run) => timeSend(page, `/choose/?city=town-${run}-`, `town-${run}-`));
  const baseline = await bench.withPage(async (page) => {
    await page.goto(`${bench.baselines.fast.url}echo/`);
    await page.getByRole("button", { disabled: false }).waitFor();
    return sends(page);
  });
  const value = await bench.withPage(async (page) => {
    await openWarm(bench, page, "learn/first-cookie/", "typescript");
    return sends(page);
  });
  return [{ name: "Send to response, TypeScript", unit: "ms", value, baseline, target: { atMost: 1.5 } }];
}
