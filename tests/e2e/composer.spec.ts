import { expect, test } from "@playwright/test";
import { ask, chooseAction, history, openProject, request } from "./inspector";
import { button, response, send } from "./workbench";

test("the composer sends a query, headers and every kind of body, and any past request again", async ({ page }) => {
  await openProject(page);
  const url = page.getByRole("textbox", { name: "URL" });
  const kind = (name: string) => page.getByRole("radiogroup", { name: "Kind of body" }).getByRole("radio", { name });
  await url.fill("/echo/");
  await button(page, "Compose").click();
  await page.getByLabel("Header 1 name").fill("X Token");
  await send(page);
  await expect(page.getByRole("alert").filter({ hasText: "X Token is not a header name" })).toBeVisible();
  await page.getByLabel("Header 1 name").fill("X-Token");
  await page.getByLabel("Header 1 value").fill("abc");
  await page.getByRole("tab", { name: "Query" }).click();
  await page.getByLabel("Parameter 1 name").fill("q");
  await page.getByLabel("Parameter 1 value").fill("a&b");
  await expect(url).toHaveValue("/echo/?q=a%26b");

  await page.getByRole("tab", { name: "Body" }).click();
  await kind("Form").click();
  await page.getByLabel("Field 1 name").fill("item");
  await page.getByLabel("Field 1 value").fill("green tea");
  await ask(page);
  await expect(response(page)).toContainText(
    /"method": "POST".*"GET": "q=a%26b", "POST": "item=green\+tea".*"token": "abc"/,
  );

  await kind("Multipart").click();
  const chooser = page.waitForEvent("filechooser");
  await button(page, "Attach files").click();
  await (await chooser).setFiles({ name: "a.txt", mimeType: "text/plain", buffer: Buffer.from("hello") });
  await expect(page.getByText("a.txt")).toBeVisible();
  await ask(page);
  await expect(response(page)).toContainText('"files": ["a.txt:5"]');

  await kind("JSON").click();
  await page.getByRole("textbox", { name: "JSON body" }).fill("[1, 2]");
  await ask(page);
  await expect(response(page)).toContainText('"body": "[1, 2]"');

  await kind("Raw").click();
  await page.getByLabel("Content type").fill("text/csv");
  await page.getByRole("textbox", { name: "Raw body" }).fill("a,b");
  await ask(page);
  await expect(request(page)).toContainText(/Content-Type: text\/csv.*a,b/s);

  const listed = await history(page);
  await listed.first().click();
  await chooseAction(page, "Resend");
  await expect(listed).toHaveCount(5);
  await expect(response(page)).toContainText('"POST": "item=green+tea"');
  await chooseAction(page, "Edit in the request bar");
  await page.getByLabel("Field 1 value").fill("jam");
  await ask(page);
  await expect(response(page)).toContainText('"POST": "item=jam"');
});

test("a curl command can be pasted in and copied out, and one that cannot be read says why", async ({
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await openProject(page);
  await button(page, "Compose").click();
  const paste = async (command: string) => {
    await page.getByLabel("curl command", { exact: true }).fill(command);
    await button(page, "Fill the request bar").click();
  };
  await button(page, "Paste curl").click();
  await paste("curl 'http://example.test/echo/");
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText(/quot/);
  await paste("curl 'http://example.test/echo/' \\\n  -H $'X-Token: it\\'s' \\\n  --data-raw 'a=1'");
  await expect(page.getByRole("dialog")).toBeHidden();
  await ask(page);
  await expect(response(page)).toContainText(/"POST": "a=1".*"token": "it's"/);

  await chooseAction(page, "Copy as curl");
  await expect(page.getByRole("status", { name: "Last result" })).toHaveText("Copied as curl.");
  await page.reload();
  await page.getByRole("textbox", { name: "URL" }).press("ControlOrMeta+v");
  await expect(page.getByLabel("Method")).toHaveValue("POST");
  await ask(page);
  await expect(response(page)).toContainText(/"POST": "a=1".*"token": "it's"/);
});

test("bodies show as JSON, hex and an image, and a stream as its chunks arrive", async ({ page }) => {
  await openProject(page);
  const format = (name: string) => response(page).getByRole("radio", { name }).click();
  await ask(page, "/echo/");
  await format("JSON");
  expect(await response(page).locator("pre").textContent()).toContain('{\n  "method": "GET",\n');
  await format("Hex");
  await expect(response(page)).toContainText("000000 7b 22 6d 65");
  await format("JSON");
  await ask(page, "/static/dot.svg");
  await expect(response(page).getByRole("img")).toHaveJSProperty("naturalWidth", 12);
  await ask(page, "/stream/");
  await expect(response(page).getByRole("listitem")).toHaveText([/^first\s+6 bytes at/, /^second\s+7 bytes at/]);
  await send(page, "/stream/?stall");
  await expect(response(page)).toContainText(/arriving.*first/s);
});

test("the history follows new requests, unless the learner has scrolled back", async ({ page }) => {
  await openProject(page);
  const listed = await history(page);
  await ask(page, "/page/home/");
  await expect(listed).toHaveCount(6);
  await ask(page);
  await expect(listed).toHaveCount(12);
  await expect(listed.last()).toBeInViewport();
  await listed.first().scrollIntoViewIfNeeded();
  await ask(page);
  await expect(listed).toHaveCount(18);
  await expect(listed.first()).toBeInViewport();
});

test("a redirect is followed when asked, from the exchange that is selected", async ({ page }) => {
  await openProject(page);
  await button(page, "Compose").click();
  await page.getByRole("checkbox", { name: /Follow redirects/i }).uncheck();
  await button(page, "Compose").click();
  await ask(page, "/hop/");
  await ask(page, "/echo/");
  await expect(button(page, "Follow the redirect")).toBeHidden();
  await (await history(page)).first().click();
  await button(page, "Follow the redirect").click();
  await expect(request(page)).toContainText("GET /page/home/ HTTP/1.1");
});
