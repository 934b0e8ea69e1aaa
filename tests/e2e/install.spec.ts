import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { expect, type Page, test } from "@playwright/test";
import { doFirstCookie, FIRST_COOKIE } from "./first-cookie";
import { startPlainHost } from "./plain-host";
import { openWorkbench, response, send } from "./workbench";

const run = async (cwd: string, [program, ...args]: string[], env = {}) =>
  (await promisify(execFile)(program, args, { cwd, env: { ...process.env, ...env }, maxBuffer: 2 ** 26 })).stdout;

let scratch: string;
let user: string;

test.beforeEach(() => {
  scratch = mkdtempSync(join(tmpdir(), "roundtrip-install-"));
  user = join(scratch, "user");
  mkdirSync(user);
  writeFileSync(join(user, "package.json"), "{}");
  cpSync("cli/fixtures/guest-book", join(user, "project"), { recursive: true });
});
test.afterEach(() => rmSync(scratch, { recursive: true, force: true }));

async function expectWorkingCommand(page: Page): Promise<void> {
  const roundtrip = join(user, "node_modules", ".bin", "roundtrip");
  for (const engine of ["mini", "django"]) {
    // The scenario has expectations, so a wrong answer is a failing exit code.
    const printed = await run(user, [roundtrip, "run", "project", "project/judged.yaml", "--engine", engine, "--json"]);
    expect(JSON.parse(printed).exchanges[0].response.status).toBe(200);
  }
  const server = spawn(roundtrip, ["serve", "--port", "0"], { cwd: user });
  try {
    const [url] = /http:\S+/.exec(String(await once(server.stdout, "data")));
    await openWorkbench(page, url + FIRST_COOKIE);
    await send(page);
    await expect(response(page)).toContainText("Set-Cookie: city=Bergen");
  } finally {
    server.kill();
  }
}

test("the packed command needs nothing else, serves the site and runs both engines", { tag: "@slow" }, async ({
  page,
}) => {
  await run(".", ["npm", "pack", "--ignore-scripts", "--silent", "--pack-destination", scratch]);
  const archive = readdirSync(scratch).find((name) => name.endsWith(".tgz"));
  await run(user, ["npm", "install", "--offline", "--ignore-scripts", "--no-audit", join(scratch, archive)]);
  expect(readdirSync(join(user, "node_modules")).filter((name) => name[0] !== ".")).toEqual(["roundtrip-tutorial"]);
  await expectWorkingCommand(page);
});

// One test for both, because each needs a whole build of its own.
test("installed from git with BASE_PATH, the command works, and so does the site on a plain host", {
  tag: "@slow",
}, async ({ page }) => {
  test.setTimeout(900_000);
  const repository = join(scratch, "repository.git");
  await run(".", ["git", "init", "--quiet", "--bare", repository]);
  const git = [
    "git",
    `--git-dir=${repository}`,
    `--work-tree=${resolve(".")}`,
    "-c",
    "user.name=test",
    "-c",
    "user.email=",
  ];
  await run(".", [...git, "add", "--all"]);
  await run(".", [...git, "commit", "--quiet", "--no-gpg-sign", "--message", "The working tree"]);
  const install = ["npm", "install", "--prefer-offline", "--no-audit", `git+file://${repository}`];
  await run(user, install, { BASE_PATH: "/school/web" });
  await expectWorkingCommand(page);

  const host = await startPlainHost(join(user, "node_modules", "roundtrip-tutorial", "out"), "/school/web");
  try {
    await page.goto(host.url);
    await page.getByRole("link", { name: "Your first cookie" }).click();
    await doFirstCookie(page, "typescript");
    await expect(page.getByText("No service worker here")).toBeHidden();
    await page.getByRole("radio", { name: "Python" }).check();
    await send(page, "/choose/?city=Turku");
    await expect(response(page)).toContainText("Set-Cookie: city=Turku");
    expect(host.requests.filter((line) => !/^(GET|HEAD) \/school\/web\//.test(line))).toEqual([]);
  } finally {
    host.stop();
  }
});
