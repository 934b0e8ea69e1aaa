import { existsSync } from "node:fs";
import { chromium } from "@playwright/test";
import { findChromium, findFirefox } from "../browsers";
import { run } from "../command";

export async function provideBrowsers(): Promise<boolean> {
  if (!findFirefox()) console.log("The tests in Firefox will not run. Install firefox-esr, or set FIREFOX_PATH.");
  if (findChromium() || existsSync(chromium.executablePath())) return true;
  if ((await run("playwright", ["install", "chromium"])).ok) return true;
  console.error("The browser tests need Chromium, and none could be found or downloaded.");
  console.error("Install it (on Debian: apt install chromium), or set CHROMIUM_PATH to its executable.");
  return false;
}
