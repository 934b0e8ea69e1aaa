import { expect } from "@playwright/test";
import { startPlainHost, test } from "./plain-host";
import { expectAnswer, LANGUAGES, openSpine } from "./spine";
import { response } from "./workbench";

for (const { language, name } of LANGUAGES) {
  test(`${name} code reaches neither the page, its storage, the site nor another server`, async ({ page, host }) => {
    const other = await startPlainHost("tests/e2e/fixtures/spine");
    try {
      await openSpine(page, language);
      // The page itself does reach that server, so silence afterwards is the sandbox's doing.
      await page.evaluate((url) => fetch(url, { mode: "no-cors" }), `${other.url}from-the-page`);
      for (const target of [other, host]) {
        await expectAnswer(page, "/count/", `${name} request`);
        await expectAnswer(page, `/reach/?url=${target.url}from-the-sandbox`, "xhr: denied");
        await expect(response(page)).not.toContainText(": allowed");
      }
      expect(other.requests).toEqual(["GET /from-the-page"]);
      expect(host.requests.filter((line) => /from-the-sandbox|_roundtrip/.test(line))).toEqual([]);
    } finally {
      other.stop();
    }
  });
}
