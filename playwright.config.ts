import { defineConfig } from "@playwright/test";
import { findChromium, findFirefox } from "./scripts/browsers";

const PORT = process.env.E2E_PORT ?? "4517";
/** A site that is already being served, such as the development server. Otherwise the tests serve `out/`. */
const running = process.env.E2E_URL;
const baseURL = running ?? `http://localhost:${PORT}`;

export default defineConfig({
  testDir: "tests/e2e",
  testMatch: "**/*.spec.ts",
  testIgnore: findFirefox() ? [] : "**/firefox.spec.ts",
  outputDir: running ? `test-results/${process.ppid}` : "test-results",
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  // Generous, because a test may have to start Python first. No test asserts a time.
  timeout: 180_000,
  expect: { timeout: 45_000 },
  reporter: "list",
  use: {
    baseURL,
    viewport: { width: 1440, height: 900 },
    actionTimeout: 45_000,
    screenshot: "only-on-failure",
    // A test ends before optimised WebAssembly could repay the time that it takes to compile.
    launchOptions: { executablePath: findChromium(), args: ["--js-flags=--liftoff-only"] },
  },
  webServer: running ? undefined : { command: `node dist/roundtrip.js serve --port ${PORT}`, url: baseURL },
});
