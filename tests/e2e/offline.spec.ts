import { readdirSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { type PlainHost, test } from "./plain-host";
import { expectAnswer } from "./spine";
import { button, checks, editor, openWorkbench, setCode } from "./workbench";

const EDITED = `import { HttpResponse } from "mini/http";\nexport const home = () => new HttpResponse("Edited " + 6 * 7);`;

async function untilSaved(page: Page) {
  const saved = () =>
    page.evaluate(async () => Boolean(await caches.match(location.origin + location.pathname, { ignoreVary: true })));
  await expect.poll(saved).toBe(true);
}

async function goOffline(page: Page, host: PlainHost) {
  host.stop();
  // Only what was saved on purpose may help.
  await (await page.context().newCDPSession(page)).send("Network.clearBrowserCache");
}

test("a lesson that was only opened can be edited and checked with the host gone", { tag: "@offline" }, async ({
  page,
  host,
}) => {
  await openWorkbench(page, "learn/first-view/");
  await untilSaved(page);
  await goOffline(page, host);
  await page.reload();
  await expectAnswer(page, "/", "Welcome to Corner Bakery");
  await setCode(page, "views.ts", EDITED);
  await expectAnswer(page, "/", "Edited 42");
  await button(page, "Check").click();
  await expect(checks(page)).toContainText("0 of 3 checks passed");
  await page.goto("learn/dispatch/");
  await expect(page.getByRole("heading")).toHaveText("This page is not saved");
});

test("one button says how large the course is and saves it, Python and all", { tag: "@offline" }, async ({
  page,
  host,
}) => {
  await page.goto("");
  await expect(page.getByText(/\d+ MB to download, \d+ MB on this device/)).toBeVisible();
  await button(page, "Save the course for offline use").click();
  await expect(page.getByText("The whole course is saved")).toBeVisible({ timeout: 120_000 });
  await goOffline(page, host);
  await openWorkbench(page, "learn/first-cookie/?lang=python");
  await expectAnswer(page, "/choose/?city=Oslo", "Set-Cookie: city=Oslo");
  await page
    .getByRole("link", { name: /How long a cookie lives/ })
    .last()
    .click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("How long a cookie lives");
});

/** From now on the host serves a build with another id, whose scripts and assets all have other names. */
function deployAgain(host: PlainHost) {
  const [, build] = readdirSync(process.env.E2E_OUT ?? "out").flatMap(
    (name) => /^files\.(\w+)\.json$/.exec(name) ?? [],
  );
  const renames = [
    [build, "f".repeat(build.length)],
    ["static/chunks/", "static/second/"],
    ["assets/", "second/"],
  ];
  host.intercept = async (path, reply, file) => {
    const gone = renames.some(([old]) => path.includes(old));
    const body = gone ? null : await file(renames.reduce((name, [old, fresh]) => name.replace(fresh, old), path));
    const isNext = body && !path.startsWith("/second/") && path !== "/sw.js" && /(\/|\.(js|txt|json))$/.test(path);
    reply
      .writeHead(body ? 200 : 404)
      .end(isNext ? renames.reduce((text, [old, fresh]) => text.replaceAll(old, fresh), body.toString()) : body);
    return true;
  };
}

test("after a deployment an open tab stays on its own files, and a reload moves it over with its work", {
  tag: "@offline",
}, async ({ page, host }) => {
  await openWorkbench(page, "learn/first-view/");
  await untilSaved(page);
  deployAgain(host);
  const loaded = () =>
    page.evaluate(() =>
      performance
        .getEntriesByType("resource")
        .map(({ name }) => name)
        .join("\n"),
    );

  await setCode(page, "views.ts", EDITED);
  await expectAnswer(page, "/", "Edited 42");
  expect(await loaded()).not.toContain("/second/");

  await page.reload();
  await expect(editor(page)).toContainText("Edited");
  await expectAnswer(page, "/", "Edited 42");
  expect(await loaded()).toContain("/second/");
  expect(await loaded()).not.toMatch(/static\/chunks\/|\/assets\//);
});
