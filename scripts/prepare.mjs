// npm runs this before it packs the project or installs it from git, and both need the built site.
// It also runs it after a plain `npm install` in a checkout, which needs nothing yet.

import { spawnSync } from "node:child_process";

const { npm_command: command, INIT_CWD: startedIn } = process.env;
const isOwnInstall = (command === "install" || command === "ci") && startedIn === process.cwd();

if (!isOwnInstall) {
  // `npm pack` keeps standard output for the archive's name.
  const { status } = spawnSync(process.execPath, ["scripts/run.mjs", "scripts/build-if-stale.ts"], {
    stdio: ["ignore", 2, 2],
  });
  process.exit(status ?? 1);
}
