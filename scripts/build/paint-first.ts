import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { WIDE_SCREEN } from "@/components/workbench/wide-screen";
import { OUT } from "../paths";
import { filesUnder } from "./files";

const HEAD_SCRIPT = /<script src="([^"]+)" async=""><\/script>/g;

// A tab in the background paints nothing, hence the timer.
const LOADER = `(sources, wide) => {
  const load = () => { for (const src of sources.splice(0)) document.head.append(Object.assign(document.createElement("script"), { src, async: true })); };
  if (matchMedia(wide).matches) return load();
  setTimeout(load, 1000);
  new PerformanceObserver(load).observe({ type: "paint", buffered: true });
}`;

function withPaintFirst(html: string): string {
  const end = html.indexOf("</head>");
  const sources: string[] = [];
  const head = html.slice(0, end).replace(HEAD_SCRIPT, (_tag, source: string) => {
    sources.push(source);
    return `<link rel="preload" as="script" fetchpriority="low" href="${source}" media="${WIDE_SCREEN}"/>`;
  });
  if (sources.length === 0)
    throw new Error("Next has written a lesson's scripts in a form that this build does not know.");
  // Last in the head, or hydration would take it for the script that applies the preferences.
  return `${head}<script>(${LOADER})(${JSON.stringify(sources)}, "${WIDE_SCREEN}")</script>${html.slice(end)}`;
}

/**
 * On a narrow screen a lesson opens on its text alone. There the scripts wait for the first paint, and so leave the
 * line and the processor to the text and its fonts. Next has no setting for this.
 */
export function paintLessonsFirst(): void {
  for (const file of filesUnder(join(OUT, "learn")).filter((path) => path.endsWith(".html"))) {
    writeFileSync(file, withPaintFirst(readFileSync(file, "utf8")));
  }
}
