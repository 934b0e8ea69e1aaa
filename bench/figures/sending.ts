import { expect, type Page } from "@playwright/test";
import type { Bench } from "../bench";
import { type Figure, median } from "../figure";
import { openWarm, timeSend } from "../workbench";

/** The two take turns, because the machine's speed drifts by more than the difference between them. */
async function inTurns(runs: number, echo: Page, site: Page): Promise<{ baseline: number; value: number }> {
  const times: Record<"echo" | "site", number[]> = { echo: [], site: [] };
  for (let run = 0; run < runs; run++) {
    const send = (page: Page): Promise<number> => timeSend(page, `/choose/?city=town-${run}-`, `town-${run}-`);
    times.echo.push(await send(echo));
    times.site.push(await send(site));
  }
  return { baseline: median(times.echo), value: median(times.site) };
}

export function sending(bench: Bench): Promise<Figure[]> {
  return bench.withPage(async (echo) => {
    await echo.goto(`${bench.baselines.fast.url}echo/`);
    await echo.getByRole("button", { disabled: false }).waitFor();
    return bench.withPage(async (site) => {
      await openWarm(bench, site, "learn/first-cookie/", "typescript");
      // Saving the page for offline use would slow the echo too, and so flatter the ratio.
      const isSaved = async (): Promise<boolean> =>
        Boolean(await caches.match(location.pathname, { ignoreVary: true }));
      await expect
        .poll(() => site.evaluate(isSaved), { message: "The page was not saved for offline use.", timeout: 120_000 })
        .toBe(true);
      const times = await inTurns(10 * bench.runs, echo, site);
      return [{ name: "Send to response, TypeScript", unit: "ms", ...times, target: { atMost: 1.5 } }];
    });
  });
}
