import { expect, type Page } from "@playwright/test";
import { test } from "./plain-host";
import { editSpine, expectAnswer, expectAnswerThroughWorker, LANGUAGES, openSpine } from "./spine";
import { chooseLanguage, editor, openWorkbench, response, send, setCode } from "./workbench";

async function stopServiceWorker(page: Page) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("ServiceWorker.enable");
  await devtools.send("ServiceWorker.stopAllWorkers");
}

test("a service worker that was stopped, idle or in mid-request, runs each view once", { tag: "@slow" }, async ({
  page,
  host,
}) => {
  await openSpine(page);
  await editSpine(page);
  await expectAnswerThroughWorker(page, "/count/", "edited request 1");
  await stopServiceWorker(page);
  await expectAnswer(page, "/count/", "edited request 2");

  await send(page, "/slow/");
  await expect(page.getByText("slow has begun").first()).toBeAttached();
  await stopServiceWorker(page);
  await expect(response(page)).toContainText("slow answer 3");
  await expectAnswer(page, "/count/", "edited request 4");
  await expectAnswerThroughWorker(page, "/count/", "edited request 5");
  expect(host.requests.filter((line) => !/^(GET|HEAD) /.test(line))).toEqual([]);
});

test("requests go on after the service worker is unregistered, and a reload brings it back", { tag: "@slow" }, async ({
  page,
}) => {
  await openSpine(page);
  await editSpine(page);
  await expectAnswerThroughWorker(page, "/count/", "edited request 1");
  await page.evaluate(async () => (await navigator.serviceWorker.ready).unregister());
  await expectAnswer(page, "/count/", "edited request 2");
  await page.reload();
  await expectAnswerThroughWorker(page, "/count/", "edited request 1");
});

test("a forced reload keeps the work, and the page does not load itself again", { tag: "@slow" }, async ({ page }) => {
  await openSpine(page);
  await editSpine(page);
  await expectAnswerThroughWorker(page, "/count/", "edited request 1");
  let loads = 0;
  page.on("load", () => loads++);
  const devtools = await page.context().newCDPSession(page);
  await Promise.all([page.waitForEvent("load"), devtools.send("Page.reload", { ignoreCache: true })]);
  await expectAnswerThroughWorker(page, "/count/", "edited request 1");
  expect(loads).toBe(1);
});

for (const { language, name, file } of LANGUAGES) {
  test(`a ${name} download that is cut halfway, and then a worker that dies, are named and got over`, {
    tag: "@slow",
  }, async ({ page, host }) => {
    host.intercept = async (path, reply, read) => {
      if (!/\/assets\/.*\.wasm$/.test(path)) return false;
      const body = await read(path);
      reply
        .writeHead(200, { "Content-Length": body.length })
        .write(body.subarray(0, body.length / 2), () => reply.destroy());
      return true;
    };
    await openSpine(page, language);
    await editSpine(page, file);
    await expectAnswer(page, "/count/", "the connection was cut");
    host.intercept = undefined;
    await expectAnswer(page, "/count/", "edited request 1");

    await send(page, "/die/");
    await expect(response(page)).toContainText(/engine (failed|stopped)|was stopped/);
    await expectAnswer(page, "/count/", "edited request 1");
  });
}

test("an answer that was on its way when the language changed is dropped", { tag: "@slow" }, async ({ page }) => {
  await openSpine(page);
  await editSpine(page);
  await send(page, "/slow/");
  await expect(page.getByText("slow has begun").first()).toBeAttached();
  await chooseLanguage(page, "Python");
  await expectAnswer(page, "/count/", "Python request 1");
  await chooseLanguage(page, "TypeScript");
  // Requests are served in order, so the slow one has ended by the time this is answered.
  await expectAnswer(page, "/count/", "edited request");
  await expect(page.getByText("slow answer")).toHaveCount(0);
});

test("leaving a lesson in the middle of an endless request loses neither the edit nor the next lesson", {
  tag: "@slow",
}, async ({ page }) => {
  await openWorkbench(page, "learn/first-view/");
  await setCode(page, "views.ts", 'export function home() { console.log("spinning now"); for (;;); }');
  await send(page);
  await expect(response(page)).toContainText("spinning now");
  await page
    .getByRole("link", { name: /What goes over the wire/ })
    .last()
    .click();
  await expect(page.getByRole("textbox", { name: "URL", exact: true })).toHaveValue("/counter/");
  await expectAnswer(page, "/counter/", "Good morning, stranger.");
  await page.goBack();
  await expect(editor(page)).toContainText("spinning now");
});
