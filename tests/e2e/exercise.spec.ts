import { expect, test } from "@playwright/test";
import { FIRST_COOKIE, lessonFile, withVisits } from "./first-cookie";
import { button, checks, openWorkbench, response, send, setCode } from "./workbench";

test.beforeEach(({ page }) => openWorkbench(page, FIRST_COOKIE));

test("a failure says what was sent, expected and got, opens in the inspector and leaves the jar alone", async ({
  page,
}) => {
  await button(page, "GET /choose/?city=Bergen").click();
  await expect(response(page)).toContainText("Set-Cookie: city=Bergen");
  await button(page, "Check").click();
  await expect(checks(page)).toContainText("0 of 4 checks passed");
  await expect(checks(page)).toContainText(/Sent\s*GET \/visits\/\s*Expected.*visits.*Got/s);
  await button(page, "Open in inspector").click();
  await expect(response(page)).toContainText("Visit 1");
  await send(page, "/");
  await expect(response(page)).toContainText("Rain later in Bergen.");
});

test("a failure shows a text of several lines as lines", async ({ page }) => {
  await openWorkbench(page, "learn/get-and-getlist/");
  await button(page, "Check").click();
  await expect(checks(page).locator("code", { hasText: "pizza↵" }).first()).toHaveText(/^\w+ pizza↵\n\d x \w+/, {
    useInnerText: true,
  });
});

test("hints come one at a time", async ({ page }) => {
  const exercise = page.getByRole("region", { name: "Exercise" });
  await button(page, "Hint").click();
  await expect(exercise).toContainText("Hint 1 of 3");
  await expect(exercise).not.toContainText("Hint 2 of 3");
  await button(page, "Hint").click();
  await button(page, "Hint").click();
  await expect(exercise).toContainText("Hint 3 of 3");
  await expect(button(page, "Hint")).toBeDisabled();
});

test("the solution is a diff that leaves the code alone, and a reset can be undone", async ({ page }) => {
  await setCode(page, "views.ts", withVisits('return plain("my attempt");'));
  await button(page, "Show solution").click();
  const solution = page.getByRole("region", { name: "Solution" });
  await expect(solution.getByRole("deletion")).toContainText(["my attempt"]);
  await expect(solution.getByRole("insertion")).toContainText(['setCookie("visits"']);
  await send(page, "/visits/");
  await expect(response(page)).toContainText("my attempt");

  await button(page, "Reset").click();
  await send(page);
  await expect(response(page)).toContainText("Visit 1");
  await button(page, "Undo").click();
  await send(page);
  await expect(response(page)).toContainText("my attempt");
});

test("a prediction is judged by what comes back, and on the starter when no choice came true", async ({ page }) => {
  const prediction = page.getByRole("group", { name: /Which city is in that answer/ });
  await expect(prediction.getByText("first readable")).toBeHidden();
  await prediction.getByRole("button", { name: "Lima" }).click();
  await expect(prediction).toContainText("Not quite.");
  await expect(prediction.getByRole("button", { name: "What happened: Bergen" })).toBeVisible();
  await expect(prediction.getByText("first readable")).toBeVisible();

  await setCode(page, "views.ts", lessonFile("starter/views.ts").replace(/`Rain later.*`/, '"Fog."'));
  await prediction.getByRole("button", { name: "Bergen" }).click();
  await expect(prediction).toContainText(/You predicted it.*the lesson's starter/);
  await expect(response(page)).toContainText("Fog.");
});
