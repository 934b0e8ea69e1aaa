// Runs a TypeScript script from a fresh clone, so this file alone may use nothing that has to be installed.

import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const STAMP = "node_modules/.installed-lock";

/** @returns {void} */
function installWhatIsMissing() {
  const lock = createHash("sha256").update(readFileSync("package-lock.json")).digest("hex");
  if (existsSync(STAMP) && readFileSync(STAMP, "utf8") === lock) return;
  console.error("Installing dependencies…");
  const command = existsSync("node_modules") ? "install --no-save" : "ci";
  // No dependency needs its install script, and this package's own would build the site before its time.
  const { status } = spawnSync(`npm ${command} --include=dev --ignore-scripts --no-audit --no-fund`, {
    shell: true,
    stdio: ["ignore", 2, 2],
  });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(STAMP, lock);
}

installWhatIsMissing();

const { register } = await import("tsx/esm/api");
register();
const [script] = process.argv.splice(2, 1);
await import(new URL(`../${script}`, import.meta.url).href);
