import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@": fileURLToPath(new URL(".", import.meta.url)).replace(/[\\/]$/, "") } },
  test: {
    include: ["{cli,components,course,progress,runtime,scripts,tests}/**/*.test.{ts,tsx}"],
    // Generous, because a test may have to start Python first. No test asserts a time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    env: { ROUNDTRIP_TIME_SCALE: "6" },
    // The default leaves one processor free, which on two is half of them.
    maxWorkers: "100%",
  },
});
