import { join } from "node:path";
import { readProject } from "@/course/project-folder";
import { filesFor, LANGUAGE_NAMES, LANGUAGES } from "@/runtime/protocol/project";
import type { Bench } from "../bench";
import { type Figure, medianOf } from "../figure";
import { openWarm, seedWork, timeSend } from "../workbench";

/** Lines of a template, fields of a form, rows of a table, exchanges in the history. */
const USUAL = { template: 100, form: 10, table: 100, history: 20 };
const GROWTH = 10;
const LINE = "<li>{% if mark %}{{ forloop.counter|default:mark|upper }}{% endif %} {{ mark|length }}</li>\n";

export async function scaling(bench: Bench): Promise<Figure[]> {
  const { files } = await readProject(join(import.meta.dirname, "..", "fixtures", "scaling"));
  const templates = [USUAL.template, USUAL.template * GROWTH].map((lines) => ({
    path: `templates/lines-${lines}.html`,
    text: LINE.repeat(lines),
  }));
  const figures: Figure[] = [];
  let serial = 0;
  for (const language of LANGUAGES) {
    await bench.withPage(async (page) => {
      await seedWork(bench, page, language, { playground: [...filesFor(files, language), ...templates] });
      await openWarm(bench, page, "playground/", language);
      const time = (view: string, size: number): Promise<number> =>
        medianOf(bench.runs, () => timeSend(page, `/${view}/${size}/m${++serial}-/`, `X-Mark: m${serial}-`));
      const add = (what: string, baseline: number, value: number): void => {
        const name = `${GROWTH} times the ${what}, ${LANGUAGE_NAMES[language]}`;
        figures.push({ name, unit: "ms", value, baseline, target: { atMost: GROWTH } });
      };
      const afterRequests = async (count: number): Promise<number> => {
        await page.evaluate((more) => stopwatch.sendMany(more), count);
        return time("form", 1);
      };

      add("history", await afterRequests(USUAL.history), await afterRequests(USUAL.history * (GROWTH - 1)));
      for (const view of ["template", "form", "table"] as const) {
        add(view, await time(view, USUAL[view]), await time(view, USUAL[view] * GROWTH));
      }
    });
  }
  return figures;
}
