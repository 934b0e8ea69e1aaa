import { expect, type Locator, type Page, test } from "@playwright/test";
import { HOLD_MS } from "../../components/inspector/store/redraws";

type Language = "typescript" | "python";

export const editor = (page: Page): Locator => page.getByRole("region", { name: "Editor" });
export const codeBox = (page: Page): Locator => editor(page).getByRole("textbox", { name: /^Code of/ });
export const response = (page: Page): Locator => page.getByRole("region", { name: "Response", exact: true });
export const checks = (page: Page): Locator => page.getByRole("region", { name: "Checks" });
export const button = (page: Page, name: string): Locator => page.getByRole("button", { name, exact: true });

/** Opens a page, such as `learn/first-cookie/`, and waits until requests can be sent from it. */
export async function openWorkbench(page: Page, path: string): Promise<void> {
  // Saving the editor and the engines for offline use costs more than most tests do.
  if (!test.info().tags.includes("@offline")) await page.addInitScript(() => Reflect.deleteProperty(window, "caches"));
  await page.goto(path.replace(/^\//, ""));
  await page.mouse.move(1, 1);
  await expect(page.getByRole("region", { name: "Editor", includeHidden: true })).toBeAttached({ timeout: 60_000 });
}

/** Gives the next page a whole saved project, unless it has one. Call it before opening the page. */
export async function seedWork(
  page: Page,
  id: string,
  language: Language,
  texts: Record<string, string>,
): Promise<void> {
  const files = Object.entries(texts).map(([path, text]) => ({ path, text }));
  const record = JSON.stringify({ version: 1, savedAt: 0, starter: "seeded", files, earlier: [] });
  await page.addInitScript(
    ({ key, record }) => {
      if (window === top && localStorage.getItem(key) === null) localStorage.setItem(key, record);
    },
    { key: `roundtrip:work:${id}:${language}`, record },
  );
}

export async function focusFile(page: Page, path: string): Promise<void> {
  await editor(page).getByRole("tab", { name: path, exact: true }).click();
  const box = editor(page).getByRole("textbox", { name: `Code of ${path}.` });
  await box.focus({ timeout: 60_000 });
}

/** Replaces a file's text by pasting, which unlike typing adds no indentation and closes no brackets. */
export async function setCode(page: Page, path: string, text: string): Promise<void> {
  await focusFile(page, path);
  await page.keyboard.press("ControlOrMeta+a");
  await codeBox(page).evaluate((box, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    box.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

export async function send(page: Page, url?: string): Promise<void> {
  if (url !== undefined) await page.getByRole("textbox", { name: "URL", exact: true }).fill(url);
  await button(page, "Send").click();
  // The last response stays on screen for so long, and must not pass for this request's. Equal timers fire in order.
  await page.evaluate((ms) => new Promise((resolve) => setTimeout(resolve, ms)), HOLD_MS);
}

export async function chooseLanguage(page: Page, name: "TypeScript" | "Python"): Promise<void> {
  await page.getByRole("radiogroup", { name: "Language" }).getByRole("radio", { name }).check();
}
