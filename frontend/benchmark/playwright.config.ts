import { defineConfig } from "@playwright/test";
import tests from "../playwright.config";

// The server runs as `apml serve` runs it, not with the tests' options for a quick start.
process.env.APML_JAVA_OPTS ??= "";

export default defineConfig({
  ...tests,
  testDir: ".",
  outputDir: "../target/benchmark",
  globalSetup: "../browser-tests/harness/server.ts",
  timeout: 1_800_000,
});
