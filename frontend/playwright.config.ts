import { defineConfig } from "@playwright/test";

export default defineConfig({
  testDir: "browser-tests",
  outputDir: "target/browser-tests",
  globalSetup: "./browser-tests/harness/server.ts",
  reporter: "list",
  forbidOnly: true,
  workers: 1,
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: {
    viewport: { width: 1280, height: 720 },
    actionTimeout: 30_000,
    reducedMotion: "reduce",
    screenshot: "only-on-failure",
  },
});
