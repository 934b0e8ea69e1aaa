import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { Suite } from "./harness";

const FOLDER = join(import.meta.dirname, "suites");

/** `PARITY=cookies,urls` narrows a run to those suites. */
export async function loadSuites(only = process.env.PARITY?.split(",")): Promise<[area: string, suite: Suite][]> {
  const areas = readdirSync(FOLDER).flatMap((name) => (name.endsWith(".ts") ? [name.slice(0, -3)] : []));
  const unknown = only?.find((area) => !areas.includes(area));
  if (unknown) throw new Error(`There is no suite "${unknown}". The suites are ${areas.join(", ")}.`);
  return Promise.all((only ?? areas).map(async (area) => [area, (await import(join(FOLDER, `${area}.ts`))).default]));
}
