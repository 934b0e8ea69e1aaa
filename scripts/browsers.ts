import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome.exe"];
const APPLICATIONS = [
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

function findOnPath(commands: string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return commands.flatMap((command) => folders.map((folder) => join(folder, command))).find((path) => existsSync(path));
}

function fromSetting(name: string): string | undefined {
  const setting = process.env[name];
  if (setting && !existsSync(setting)) throw new Error(`${name} is ${setting}, and there is no such file.`);
  return setting || undefined;
}

/** The `CHROMIUM_PATH` setting, or an installed Chromium. Undefined leaves the choice to Playwright. */
export function findChromium(): string | undefined {
  return fromSetting("CHROMIUM_PATH") ?? findOnPath(COMMANDS) ?? APPLICATIONS.find((path) => existsSync(path));
}

export function findFirefox(): string | undefined {
  return fromSetting("FIREFOX_PATH") ?? findOnPath(["firefox-esr"]);
}
