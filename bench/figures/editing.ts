import { readLesson } from "@/course";
import { EXTENSION_OF, isTextFile, LANGUAGE_NAMES, LANGUAGES } from "@/runtime/protocol/project";
import { timeRunserverEdit } from "../baselines/runserver";
import type { Bench } from "../bench";
import { type Figure, medianOf } from "../figure";
import { openWarm } from "../workbench";

const TARGETS = { typescript: 0.1, python: 0.25 };

export async function editing(bench: Bench): Promise<Figure[]> {
  const runs = 2 * bench.runs;
  const baseline = await timeRunserverEdit(runs);
  const { starter } = await readLesson("first-view");
  const figures: Figure[] = [];
  for (const language of LANGUAGES) {
    const view = starter.files.filter(isTextFile).find(({ path }) => path === `views${EXTENSION_OF[language]}`);
    const value = await bench.withPage(async (page) => {
      await openWarm(bench, page, "learn/first-view/", language);
      const edit = async (run: number): Promise<number> => {
        const greeting = `Edit ${run} of`;
        const code = view?.text.replace("Welcome to", greeting) ?? "";
        await page.getByRole("textbox", { name: /^Code of/ }).focus();
        await page.keyboard.press("ControlOrMeta+a");
        await page.waitForTimeout(1500);
        return page.evaluate(({ code, greeting }) => stopwatch.editAndSend(code, greeting), { code, greeting });
      };
      // The first edit brings the compiler and the server for checks.
      await edit(-1);
      await page.waitForTimeout(5000);
      return medianOf(runs, edit);
    });
    const name = `Edit to new response, ${LANGUAGE_NAMES[language]}`;
    figures.push({ name, unit: "ms", value, baseline, target: { atMost: TARGETS[language] } });
  }
  return figures;
}
