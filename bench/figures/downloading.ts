import { type Bench, SETTLE_MS } from "../bench";
import type { Figure } from "../figure";
import { openWarm } from "../workbench";

/** What the host sends to one learner, step by step, each step counting only what is new. */
export async function downloading(bench: Bench): Promise<Figure[]> {
  const host = bench.site.fast;
  const figures: Figure[] = [];
  await bench.withPage(async (page) => {
    const step = async (name: string, act: () => Promise<unknown>): Promise<void> => {
      const before = host.bytesSent();
      await act();
      await page.waitForTimeout(4 * SETTLE_MS);
      figures.push({ name: `Download: ${name}`, unit: "MB", value: (host.bytesSent() - before) / 1e6 });
    };
    await step("the first lesson, in TypeScript", () => openWarm(bench, page, "learn/first-view/", "typescript"));
    await step("the first edit", async () => {
      await page.getByRole("textbox", { name: /^Code of/ }).pressSequentially(" ");
      await page.getByRole("button", { name: "Send", exact: true }).click();
    });
    await step("the next lesson", () => page.evaluate(() => stopwatch.nextLesson()));
    await step("the first lesson with a database", () => openWarm(bench, page, "learn/transactions/", "typescript"));
    await step("the switch to Python", () => openWarm(bench, page, "learn/transactions/", "python"));
    await step("the rest of the course, saved for offline use", async () => {
      await page.goto(host.url);
      await page.getByRole("button", { name: /^Save/ }).click();
      await page.getByText(/is saved/).waitFor();
    });
  });
  return figures;
}
