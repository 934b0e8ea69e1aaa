import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { launch } from "chrome-launcher";
import lighthouse, { desktopConfig, type Result } from "lighthouse";
import { findChromium } from "@/scripts/browsers";
import { OUT } from "@/scripts/paths";
import { type Bench, SETTLE_MS } from "../bench";
import { type Figure, median } from "../figure";

const LESSON = "learn/first-cookie/";

/** Those that the page itself names. Browsers that know modules skip the `noModule` ones. */
function scriptKilobytes(): number {
  const html = readFileSync(join(OUT, LESSON, "index.html"), "utf8");
  const named = html.matchAll(/<(?:script [^>]*?src|link [^>]*?href)="([^"]+\.js)"[^>]*>/g);
  const tags = [...named].filter(([tag]) => !/nomodule/i.test(tag));
  const files = new Set(tags.map(([, source = ""]) => source));
  return [...files].reduce((sum, file) => sum + gzipSync(readFileSync(join(OUT, file))).length, 0) / 1000;
}

async function audit(url: string, device: "desktop" | "phone"): Promise<Result> {
  const chrome = await launch({ chromePath: findChromium(), chromeFlags: ["--headless", "--no-sandbox"] });
  try {
    await sleep(SETTLE_MS);
    const report = await lighthouse(url, { port: chrome.port }, device === "desktop" ? desktopConfig : undefined);
    if (!report) throw new Error("Lighthouse gave no report.");
    return report.lhr;
  } finally {
    chrome.kill();
  }
}

export async function reading(bench: Bench): Promise<Figure[]> {
  const figures: Figure[] = [
    { name: "Script needed to read a lesson, gzipped", unit: "KB", value: scriptKilobytes(), target: { atMost: 200 } },
  ];
  for (const device of ["desktop", "phone"] as const) {
    const reports: Result[] = [];
    while (reports.length < bench.runs) reports.push(await audit(bench.site.fast.url + LESSON, device));
    for (const category of ["performance", "accessibility", "best-practices", "seo"]) {
      const value = median(reports.map(({ categories }) => 100 * (categories[category]?.score ?? 0)));
      figures.push({ name: `Lighthouse ${category}, ${device}`, unit: "", value, target: { atLeast: 95 } });
    }
    const value = median(reports.map(({ audits }) => audits["cumulative-layout-shift"]?.numericValue ?? Number.NaN));
    figures.push({ name: `Layout shift, ${device}`, unit: "", value, target: { atMost: 0 } });
  }
  return figures;
}
