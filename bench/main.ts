import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { chromium } from "@playwright/test";
import { findChromium } from "@/scripts/browsers";
import { buildSiteIfStale } from "@/scripts/build/site";
import { installPythonTools } from "@/scripts/test/python-tools";
import { Bench } from "./bench";
import { type Figure, holds, table } from "./figure";
import { checking } from "./figures/checking";
import { downloading } from "./figures/downloading";
import { editing } from "./figures/editing";
import { reading } from "./figures/reading";
import { scaling } from "./figures/scaling";
import { sending } from "./figures/sending";
import { starting } from "./figures/starting";
import { touring } from "./figures/touring";

const GROUPS: Record<string, (bench: Bench) => Promise<Figure[]>> = {
  start: starting,
  edit: editing,
  send: sending,
  tour: touring,
  check: checking,
  scale: scaling,
  read: reading,
  bytes: downloading,
};

const { values, positionals } = parseArgs({
  options: { runs: { type: "string", default: "5" } },
  allowPositionals: true,
});
if (!/^[1-9]\d*$/.test(values.runs)) throw new Error(`--runs takes a whole number above 0, not "${values.runs}".`);
const groups = (positionals.length > 0 ? positionals : Object.keys(GROUPS)).map((name) => {
  const group = GROUPS[name];
  if (!group) throw new Error(`There is no group "${name}". The groups are ${Object.keys(GROUPS).join(", ")}.`);
  return { name, group };
});
if (!(await installPythonTools()) || !(await buildSiteIfStale())) process.exit(2);

const browser = await chromium.launch({ executablePath: findChromium() });
console.log(`Chromium ${browser.version()} on ${cpus().length} × ${cpus()[0]?.model}`);
await browser.close();

const bench = await Bench.start(Number(values.runs));
const figures: Figure[] = [];
for (const { name, group } of groups) {
  console.log(`\n== ${name}`);
  // A group that fails must not cost the figures of the others.
  const measured = await group(bench).catch((error: unknown) => console.error(error));
  if (measured) console.log(table(measured));
  else process.exitCode = 2;
  figures.push(...(measured ?? []));
}
bench.stop();
const missed = figures.filter((figure) => !holds(figure)).length;
console.log(`\n${figures.filter(({ target }) => target).length - missed} targets met, ${missed} missed`);
process.exitCode ??= missed > 0 ? 1 : 0;
