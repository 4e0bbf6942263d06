import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import type { LaunchOptions } from "@playwright/test";

const names = ["chromium", "chromium-browser", "google-chrome"];

/** APML_CHROMIUM, else a Chromium on the PATH, else the one that npm brought (Linux only). Nothing is downloaded. */
export async function chromiumOptions(): Promise<LaunchOptions> {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const installed = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  const executablePath = process.env.APML_CHROMIUM ?? installed ?? (await bundled());
  return { executablePath, args: ["--disable-gpu", "--disable-quic"] };
}

async function bundled(): Promise<string> {
  // The package unpacks the shared libraries that a bare Linux lacks only if it takes itself to be on AWS Lambda.
  process.env.AWS_EXECUTION_ENV ??= "AWS_Lambda_nodejs20.x";
  const { default: chromium } = await import("@sparticuz/chromium");
  return chromium.executablePath();
}
