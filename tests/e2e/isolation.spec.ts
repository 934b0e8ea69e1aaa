import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { writeShareFragment } from "../../progress/transfer/share-link";
import { ask, history, openPanel, previewed } from "./inspector";
import { test as hosted, type PlainHost, startPlainHost } from "./plain-host";
import { expectAnswer, LANGUAGES, openSpine } from "./spine";
import { setTimeScale } from "./time-scale";
import { button, openWorkbench, response } from "./workbench";

/** `other` is a second server on loopback, which notes whatever reaches it. */
const test = hosted.extend<{ other: PlainHost }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  other: async ({}, use) => {
    const other = await startPlainHost("tests/e2e/fixtures/spine");
    await use(other);
    other.stop();
  },
});

const fixture = (path: string): string => readFileSync(new URL(`fixtures/${path}`, import.meta.url), "utf8");
const markupFor = (other: PlainHost): string => `<img data-injected src=${other.url}from-markup>`;

async function expectNothingEscaped(page: Page, host: PlainHost, other: PlainHost) {
  await expect(page.locator("[data-injected]")).toHaveCount(0);
  // The page itself does reach that server, so its silence until now is the sandbox's doing.
  await page.evaluate((url) => fetch(url, { mode: "no-cors" }), `${other.url}from-the-page`);
  expect(other.requests).toEqual(["GET /from-the-page"]);
  expect(host.requests.filter((line) => /from-the-sandbox|_roundtrip/.test(line))).toEqual([]);
}

for (const { language, name } of LANGUAGES) {
  test(`${name} code reaches neither the page, its storage nor a server, and what it returns is text`, async ({
    page,
    host,
    other,
  }) => {
    await openSpine(page, language);
    for (const target of [other, host]) {
      await expectAnswer(page, "/count/", `${name} request`);
      await expectAnswer(page, `/reach/?url=${target.url}from-the-sandbox`, "xhr: denied");
      await expect(response(page)).not.toContainText(": allowed");
    }

    const markup = markupFor(other);
    await expectAnswer(page, `/markup/?text=${markup}`, `200 ${markup}`);
    await expect(response(page)).toContainText(`X-Markup: ${markup}`);
    for (const panel of ["Trace", "Sessions", "Console"]) {
      await expect(await openPanel(page, panel)).toContainText("<img data-injected");
      await expect(page.locator("[data-injected]")).toHaveCount(0);
    }
    const database = await openPanel(page, "Database");
    await database.getByText(/^Cache/).click();
    await expect(database).toContainText("<img data-injected");
    await expect(page.locator("[data-injected]")).toHaveCount(0);
    await expect(await openPanel(page, "Cookies")).toContainText("stored markup");
    await expect(page.locator("[data-injected]")).toHaveCount(0);
    await expectAnswer(page, `/markup/?raise=1&text=${markup}`, `Error: ${markup}`);
    await expectNothingEscaped(page, host, other);
  });
}

test("a message that is not of the protocol ends the sandbox, and the next request is answered", async ({ page }) => {
  await openSpine(page);
  await expectAnswer(page, "/garble/", "The engine sent a message that cannot be read");
  await expectAnswer(page, "/count/", "TypeScript request 1");
});

test("a shared link, and the page that it shows, reach neither the saved work nor a server", async ({
  page,
  host,
  other,
}) => {
  await openSpine(page);
  await expectAnswer(page, "/count/", "TypeScript request 1");
  const ownWork = () => page.evaluate(() => localStorage.getItem("roundtrip:work:playground:typescript"));
  const before = await ownWork();

  const markup = markupFor(other);
  const files = [
    { path: "urls.ts", text: fixture("spine/urls.ts") },
    { path: "templates/escape.html", text: fixture("inspector/templates/escape.html") },
    { path: "notes.html", text: markup },
  ];
  // The link chooses the first request too, and names the real server.
  const request = { method: "GET", url: `${other.url}from-the-link` };
  await page.goto("");
  await page.goto(
    `playground/${writeShareFragment({ name: markup, open: "notes.html", request, language: "typescript", files })}`,
  );
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(markup);
  await expect(page.getByRole("tabpanel")).toContainText(markup);
  expect(page.frames()).toHaveLength(1);

  await setTimeScale(page, 4);
  await button(page, "Run this project").click();
  await expect(response(page)).toContainText("HTTP/1.1 40");
  await expectAnswer(page, `/reach/?url=${other.url}from-the-sandbox`, "xhr: denied");
  await expect(response(page)).not.toContainText(": allowed");

  await openPanel(page, "Preview");
  await ask(page, `/escape/?q=${other.url}from-the-preview`);
  await expect(previewed(page).getByRole("listitem")).toHaveText(Array(8).fill(/ denied$/));
  await expect((await history(page)).filter({ hasText: "from-the-preview/image" })).toHaveCount(1);

  await expectNothingEscaped(page, host, other);
  await openWorkbench(page, "playground/");
  expect(await ownWork()).toBe(before);
});
