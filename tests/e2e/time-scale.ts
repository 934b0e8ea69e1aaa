import type { Page } from "@playwright/test";
import { LIMITS } from "../../runtime/protocol/limits";

/**
 * Stretches the time limits of the open page, as `ROUNDTRIP_TIME_SCALE` does in Node. On a slow machine they would
 * otherwise end a trial before the limit that it is about.
 */
export async function setTimeScale(
  page: Page,
  scale: number,
  limits: number[] = [LIMITS.requestMs, LIMITS.loadMs],
): Promise<void> {
  await page.evaluate(
    ({ scale, limits }) => {
      window.realSetTimeout ??= setTimeout.bind(window);
      window.setTimeout = (work, ms, ...rest) => realSetTimeout(work, limits.includes(ms) ? ms * scale : ms, ...rest);
    },
    { scale, limits },
  );
}
