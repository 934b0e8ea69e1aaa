import { expect, test } from "@playwright/test";
import { FIRST_COOKIE, lessonFile } from "./first-cookie";
import { button, chooseLanguage, editor, openWorkbench, response, send, setCode } from "./workbench";

// Routes do not see what a service worker fetches.
test.use({ serviceWorkers: "block" });

test("the switch changes prose and files, keeps both languages' work, and loads Python once, when chosen", async ({
  page,
}) => {
  const downloads: string[] = [];
  page.on("request", (request) => /assets\/django\/.*\.wasm/.test(request.url()) && downloads.push(request.url()));
  const article = page.getByRole("article");
  await openWorkbench(page, FIRST_COOKIE);
  await setCode(page, "views.ts", lessonFile("starter/views.ts").replace("Rain", "Hail"));
  await send(page, "/");
  await expect(response(page)).toContainText("Hail later");
  await expect(article.getByText("set_cookie").first()).toBeHidden();
  expect(downloads).toEqual([]);

  await chooseLanguage(page, "Python");
  await expect(article.getByText("set_cookie").first()).toBeVisible();
  await expect(article.getByText("setCookie").first()).toBeHidden();
  await expect(editor(page).getByRole("tab")).toHaveText(["views.py", "urls.py"]);
  await expect(editor(page)).toContainText("Python is ready");
  await chooseLanguage(page, "TypeScript");
  await expect(editor(page)).toContainText("Hail");

  await chooseLanguage(page, "Python");
  await page.getByRole("link", { name: "Next page" }).click();
  await expect(editor(page)).not.toContainText("forecast");
  await send(page);
  await expect(response(page)).toContainText("HTTP/1.1");
  expect(downloads).toHaveLength(1);

  await page.goto("./");
  await expect(page.getByRole("radio", { name: "Python" })).toBeChecked();
});

test("Python's download shows its bytes while the learner types, and can be retried after a failure", async ({
  page,
}) => {
  let cut = (): void => {};
  const held = new Promise<void>((resolve) => {
    cut = resolve;
  });
  await page.route(/assets\/django\/.*\.wasm/, (route) => held.then(() => route.abort()));
  await openWorkbench(page, `${FIRST_COOKIE}?lang=python`);
  await expect(editor(page).getByRole("progressbar")).toHaveAttribute("aria-valuetext", /^[\d.]+ of [\d.]+ MB$/);
  await setCode(page, "views.py", lessonFile("starter/views.py").replace("Rain", "Sleet"));
  cut();
  await expect(editor(page).getByRole("alert")).toContainText(/Python could not start.*download/);
  await page.unrouteAll();
  await editor(page).getByRole("button", { name: "Retry" }).click();
  await expect(editor(page)).toContainText("Python is ready");
  await button(page, "Send").click();
  await expect(response(page)).toContainText("Sleet later");
});

test("a build without Python says what to install, and TypeScript still works", async ({ page }) => {
  await page.route("**/assets/manifest*.json", async (route) => {
    const assets = Object.entries(await (await route.fetch()).json());
    await route.fulfill({ json: Object.fromEntries(assets.filter(([name]) => !name.startsWith("django/"))) });
  });
  await openWorkbench(page, `${FIRST_COOKIE}?lang=python`);
  await expect(editor(page).getByRole("alert")).toContainText(
    "Python could not start. This build has no Python engine. Install Python",
  );
  await chooseLanguage(page, "TypeScript");
  await expect(page).toHaveURL(/lang=typescript/);
  await send(page);
  await expect(response(page)).toContainText("Set-Cookie: city=Bergen");
});
