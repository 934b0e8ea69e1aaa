import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { button, checks, response, send, setCode } from "./workbench";

export const FIRST_COOKIE = "learn/first-cookie/";

/** A file of the lesson, such as `solution/views.ts`. */
export function lessonFile(path: string): string {
  return readFileSync(new URL(`../../content/07-cookies/01-first-cookie/${path}`, import.meta.url), "utf8");
}

/** The TypeScript starter's views, with `body` as the body of `visits`. */
export function withVisits(body: string): string {
  return lessonFile("starter/views.ts").replace('return plain("Visit 1");', () => body);
}

/** The line on which that body begins. */
export const VISITS_LINE = withVisits("@").split("\n").indexOf("  @") + 1;

/** The main path: edit, send, see the cookie go both ways, fail a check, mend the view and pass. */
export async function doFirstCookie(page: Page, language: string): Promise<void> {
  const [views, setCookie] = language === "python" ? ["views.py", "set_cookie"] : ["views.ts", "setCookie"];
  await setCode(page, views, lessonFile(`starter/${views}`).replace("Rain later", "Sun soon"));
  await send(page, "/choose/?city=Oslo");
  await expect(response(page)).toContainText("Set-Cookie: city=Oslo; Path=/");
  await send(page, "/");
  await expect(response(page)).toContainText("Sun soon in Oslo.");
  await expect(page.getByRole("region", { name: "Request", exact: true })).toContainText("Cookie: city=Oslo");

  await setCode(page, views, lessonFile(`mistakes/never-set/${views}`));
  await button(page, "Check").click();
  await expect(checks(page)).toContainText(/[0-3] of 4 checks passed/);
  await expect(checks(page)).toContainText(`Call ${setCookie} on the response that you return`);

  await setCode(page, views, lessonFile(`solution/${views}`));
  await page.keyboard.press("ControlOrMeta+Shift+Enter");
  await expect(checks(page)).toContainText("4 of 4 checks passed");
}
