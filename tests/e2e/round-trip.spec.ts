import { expect, test } from "@playwright/test";
import { doFirstCookie, FIRST_COOKIE, VISITS_LINE, withVisits } from "./first-cookie";
import { checks, codeBox, editor, openWorkbench, response, send, setCode } from "./workbench";

for (const language of ["typescript", "python"]) {
  test(`a lesson is done in ${language}, through the service worker and with no other host`, {
    tag: "@offline",
  }, async ({ page, context, baseURL }) => {
    const origins = new Set<string>();
    const errors: Error[] = [];
    let throughWorker = 0;
    page.on("pageerror", (error) => errors.push(error));
    context.on("request", (request) => request.url().startsWith("http") && origins.add(new URL(request.url()).origin));
    page.on("response", (got) => got.fromServiceWorker() && got.request().method() === "POST" && throughWorker++);
    await openWorkbench(page, `${FIRST_COOKIE}?lang=${language}`);
    await doFirstCookie(page, language);
    expect(throughWorker).toBeGreaterThan(0);

    await checks(page).getByRole("link", { name: "Next lesson" }).click();
    await expect(page).toHaveURL(/learn\/cookie-expiry\/$/);
    await expect(editor(page)).not.toContainText("forecast");
    await expect(codeBox(page)).toBeAttached();
    await page.getByRole("link", { name: "Roundtrip" }).click();
    await expect(page.getByRole("link", { name: "Done: Your first cookie" })).toBeVisible();
    await expect(page.getByRole("link", { name: "Continue" })).toHaveAttribute("href", /learn\/cookie-expiry\/$/);
    expect(errors).toEqual([]);
    expect([...origins]).toEqual([new URL(baseURL ?? "").origin]);
  });
}

test.describe("without a service worker", () => {
  test.use({ serviceWorkers: "block" });

  test("the same lesson is done directly", async ({ page }) => {
    await openWorkbench(page, FIRST_COOKIE);
    await doFirstCookie(page, "typescript");
    await expect(page.getByText(/service worker/i)).toBeVisible();
  });

  test("the code is shown and Send works while Monaco is missing, and Retry brings it", async ({ page }) => {
    await page.route("**/assets/monaco/**", (route) => route.abort());
    await openWorkbench(page, FIRST_COOKIE);
    await expect(editor(page)).toContainText("export function forecast");
    await send(page);
    await expect(response(page)).toContainText("Set-Cookie: city=Bergen");
    await expect(editor(page)).toContainText("The editor could not be downloaded");
    await page.unrouteAll();
    await editor(page).getByRole("button", { name: "Retry" }).click();
    await expect(codeBox(page)).toBeAttached();
  });
});

test("an endless view is stopped, and the next request is answered", async ({ page }) => {
  await openWorkbench(page, FIRST_COOKIE);
  await setCode(page, "views.ts", withVisits("while (true) {}"));
  await send(page, "/visits/");
  await expect(response(page)).toContainText("so it was stopped");
  await send(page, "/");
  await expect(response(page)).toContainText("Rain later in nowhere in particular.");
});

test("the newest request's answer stays on screen when an older one is slower", async ({ page }) => {
  await openWorkbench(page, FIRST_COOKIE);
  const slow = 'for (const end = performance.now() + 1500; performance.now() < end; ); throw new Error("older");';
  await setCode(page, "views.ts", withVisits(slow));
  await send(page, "/visits/");
  await setCode(page, "views.ts", withVisits('return plain("newer");'));
  await page.keyboard.press("ControlOrMeta+Enter");
  await expect(response(page)).toContainText("newer");
  await expect(editor(page)).not.toContainText("older");
});

test("an exception opens its file and marks its line", async ({ page }) => {
  await openWorkbench(page, FIRST_COOKIE);
  await setCode(page, "views.ts", withVisits('throw new Error("no visits");'));
  await editor(page).getByRole("tab", { name: "urls.ts" }).click();
  await send(page, "/visits/");
  await expect(editor(page).getByRole("tab", { selected: true })).toHaveText("views.ts");
  await expect(editor(page)).toContainText(`views.ts:${VISITS_LINE}: Error: no visits`);
  await expect(editor(page).locator(".problem-line")).toBeInViewport();
});

test("the home page's example is answered by a real view", async ({ page }) => {
  await page.goto("./");
  await expect(async () => {
    await send(page, "/no-such-page/");
    await expect(response(page)).not.toContainText("Press Send", { timeout: 1000 });
  }).toPass();
  await expect(response(page)).toContainText("HTTP/1.1 404 Not Found");
});
