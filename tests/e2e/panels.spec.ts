import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "@playwright/test";
import { ask, inVisitorMenu, LANGUAGES, openPanel, openProject, request } from "./inspector";
import { button, editor, focusFile, response } from "./workbench";

for (const language of LANGUAGES) {
  const views = language === "python" ? "views.py" : "views.ts";

  test(`the trace and the server's state are recorded from what ran, in ${language}`, async ({ page }) => {
    await openProject(page, language);
    const trace = await openPanel(page, "Trace");
    const steps = trace.getByRole("list", { name: "Steps" }).locator("> li");

    await test.step("each layer, in order, with what it changed", async () => {
      await ask(page, "/notes/7/?tag=a&tag=b");
      await expect(steps).toContainText([
        /SecurityMiddleware.*adds X-Content-Type-Options: nosniff/,
        /SessionMiddleware.*sets request\.session.*Session saved.*"last": ?7.*sets cookie sessionid=/,
        /7 patterns did not match.*notes\/<int:number>\/ named note.*captures\s*number\s*7/,
        /timed decorator.*adds X-Timed: yes/,
        /View\.dispatch/,
        /Note\.get/,
        /SELECT COUNT\(\*\).*app_memo/,
        /Template note\.html.*number\s*7/,
      ]);
      await trace.getByRole("button", { name: /^Template note\.html/ }).click();
      await expect(editor(page).getByRole("tab", { selected: true })).toHaveText(/note\.html/);
      await trace.getByRole("button", { name: /^Note\.get/ }).click();
      await expect(editor(page).getByRole("tab", { selected: true })).toHaveText(views);
      await trace.getByRole("radio", { name: "What the view saw" }).click();
      await expect(trace.getByRole("region", { name: "request.GET" }).getByRole("definition")).toHaveText(["a", "b"]);
      await trace.getByRole("radio", { name: "There and back" }).click();
    });

    await test.step("where a request was turned back, and why", async () => {
      await ask(page, "/nowhere/");
      await expect(trace).toContainText(/10 patterns did not match.*No pattern matched/);
      await page.getByLabel("Method").selectOption("POST");
      await ask(page, "/transfer/");
      await expect(steps.filter({ hasText: "Turned back" })).toHaveText(/CsrfViewMiddleware.*CSRF cookie not set/);
      await page.getByLabel("Method").selectOption("GET");
    });

    await test.step("an exception is shown as text, with its line and what was printed", async () => {
      await ask(page, "/crash/");
      await expect(response(page).getByText("TypeError: <b>no good</b>", { exact: true })).toBeVisible();
      await expect(
        response(page)
          .getByRole("button", { name: new RegExp(`^${views}:\\d+`) })
          .first(),
      ).toBeVisible();
      await expect(await openPanel(page, "Console")).toContainText(/500 GET \/crash\/.*about to fail/);
    });

    await test.step("sessions are decoded, and the visitor's own is marked", async () => {
      const sessions = (await openPanel(page, "Sessions")).getByRole("listitem");
      await inVisitorMenu(page, (menu) => menu.getByRole("radio", { name: "second" }).click());
      await ask(page, "/notes/2/");
      await expect(sessions).toHaveText([/this visitor added.*"last": ?2/, /^\w+\s*\{"last": ?7/]);
      await ask(page, "/notes/3/");
      await expect(sessions.first()).toHaveText(/changed.*"last": ?2.*"last": ?3/);
    });

    await test.step("rows, cache, files and mail outlast an edit, until they are cleared", async () => {
      const database = await openPanel(page, "Database");
      const show = (name: string) => database.getByRole("radio", { name }).click();
      await ask(page, "/store/?text=milk");
      await show("Cache");
      await expect(database.getByRole("row").last()).toHaveText(/added.*latest.*milk/);
      await show("Files");
      await expect(database.getByRole("row").last()).toHaveText(/added.*memo\.txt\s*4/);
      await show("Outbox");
      await expect(database.getByRole("listitem")).toHaveText(/New memo added.*ada@example\.test.*Read it soon\./);
      await focusFile(page, views);
      await page.keyboard.press("ControlOrMeta+End");
      await page.keyboard.press("Enter");
      await ask(page, "/store/?text=eggs");
      await show("app_memo");
      await expect(database.getByRole("row")).toHaveText([/id\s*text/, /^1\s*milk$/, /^added\s*2\s*eggs$/]);
      await button(page, "Clear server data").click();
      await expect(database).toContainText("This table has no rows.");
    });
  });
}

test("each cookie says what happened to it, as the jar is edited and the visitor's world changes", async ({ page }) => {
  await openProject(page);
  const cookies = await openPanel(page, "Cookies");
  const verdicts = cookies.getByRole("listitem");
  await ask(page, "/login/");
  await expect(verdicts).toHaveText([/^stored secret/, /^stored theme/, /^refused safe .*Secure/]);

  await cookies.getByRole("textbox", { name: "Value of theme" }).fill("light");
  await ask(page, "/echo/");
  await expect(request(page)).toContainText("Cookie: secret=s3cret; theme=light");
  await cookies.getByRole("textbox", { name: "Value of theme" }).fill("a;b");
  await expect(cookies.getByRole("alert")).toContainText("This cookie cannot be stored.");

  await inVisitorMenu(page, (menu) => menu.getByRole("button", { name: "+1 hour" }).click());
  await ask(page);
  await expect(verdicts).toHaveText([/^sent secret/, /^withheld theme It expired/]);

  await inVisitorMenu(page, async (menu) => {
    await menu.getByLabel("Host").selectOption("shop.example.test");
    await menu.getByLabel("HTTPS").check();
  });
  await ask(page);
  await expect(request(page)).toContainText(/over HTTPS.*Host: shop\.example\.test/s);
  await expect(verdicts).toHaveText([/^withheld secret/]);

  await button(page, "Add a cookie").click();
  await page.getByRole("dialog").getByLabel("Name").fill("wide");
  await page.getByLabel("Subdomains too").check();
  await button(page, "Save the cookie").click();
  await ask(page);
  await expect(request(page)).toContainText("Cookie: wide=");

  await inVisitorMenu(page, (menu) => menu.getByRole("radio", { name: "second" }).click());
  await expect(cookies).toContainText("The jar is empty.");
  await inVisitorMenu(page, (menu) => menu.getByRole("radio", { name: "first" }).click());
  await expect(cookies.getByRole("rowheader")).toHaveText(["secret", "wide"]);
  await button(page, "Restart browser").click();
  await expect(cookies).toContainText("The jar is empty.");
});

for (const colorScheme of ["light", "dark"] as const) {
  test(`no panel has an accessibility fault, in ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await openProject(page);
    await button(page, "History").click();
    await button(page, "Compose").click();
    for (const url of ["/crash/", "/login/", "/store/?text=milk", "/notes/7/"]) await ask(page, url);
    for (const name of ["Preview", "Trace", "Cookies", "Sessions", "Database", "Console"]) {
      await expect(await openPanel(page, name)).not.toContainText("Asking the server");
      // The previewed page is the learner's, and the editor has tests of its own.
      const { violations } = await new AxeBuilder({ page })
        .include("[data-pane=result]")
        .options({ iframes: false })
        .setLegacyMode()
        .withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"])
        .analyze();
      expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${name}: ${id}: ${html}`))).toEqual([]);
    }
  });
}
