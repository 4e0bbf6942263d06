import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { AxeBuilder } from "@axe-core/playwright";
import { type APIRequestContext, type BrowserContext, test as base, expect, type Page } from "@playwright/test";
import { chromiumOptions } from "./chromium";

export { expect };

export const admin = { username: "admin", password: process.env.APML_ADMIN_PASSWORD ?? "" };

interface Fixtures {
  /** Calls the REST API as `admin`, apart from the browser's login. */
  api: APIRequestContext;
}

type Login = Awaited<ReturnType<BrowserContext["storageState"]>>;

/**
 * `page` is signed in as `admin`, with one login for all tests: to sign out, use a new context with `storageState: undefined`.
 * It fails its test on an uncaught exception or a breach of the content security policy.
 */
export const test = base.extend<Fixtures, { adminLogin: Login }>({
  adminLogin: [
    async ({ browser }, use) => {
      const page = await browser.newPage({ baseURL: process.env.APML_URL });
      await page.goto("/login");
      await signIn(page, admin);
      const login = await page.context().storageState();
      await page.close();
      await use(login);
    },
    { scope: "worker" },
  ],
  storageState: ({ adminLogin }, use) => use(adminLogin),
  launchOptions: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern
    async ({}, use) => use(await chromiumOptions()),
    { scope: "worker" },
  ],
  baseURL: process.env.APML_URL,
  api: async ({ playwright, baseURL }, use) => {
    const credentials = Buffer.from(`${admin.username}:${admin.password}`).toString("base64");
    const api = await playwright.request.newContext({
      baseURL,
      storageState: undefined,
      extraHTTPHeaders: { Authorization: `Basic ${credentials}` },
    });
    await use(api);
    await api.dispose();
  },
  page: async ({ page }, use) => {
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.stack ?? error.message));
    await page.exposeFunction("reportBreach", (breach: string) => faults.push(breach));
    await page.addInitScript(() =>
      addEventListener("securitypolicyviolation", ({ effectiveDirective, blockedURI, sourceFile }) => {
        // Chromium itself tries a style attribute when coloured text is typed over. The editor redraws that text anyway.
        const isTyping = effectiveDirective === "style-src-attr" && document.activeElement?.closest(".cm-editor");
        if (!isTyping)
          Reflect.get(window, "reportBreach")(`${effectiveDirective} blocked ${blockedURI} in ${sourceFile}`);
      }),
    );
    await use(page);
    expect(faults).toEqual([]);
  },
});

/** Fills in the login page that is showing. */
export async function signIn(page: Page, { username, password }: typeof admin): Promise<void> {
  await page.getByLabel("Username").fill(username);
  await page.getByLabel("Password").fill(password);
  await page.getByRole("button", { name: "Sign in", exact: true }).click();
  await page.waitForURL(({ pathname }) => pathname !== "/login");
}

/** Kills the shared server and starts it again on the same port and data. False if the server is not the tests' own. */
export async function restartServer(): Promise<boolean> {
  if (!process.env.APML_RESTART_URL) return false;
  const answer = await fetch(process.env.APML_RESTART_URL, { method: "POST" });
  expect(answer.ok, "the server starts again; see target/browser-test-server.log").toBe(true);
  return true;
}

/** Stores a model and returns the new architecture's id. */
export async function createArchitecture(api: APIRequestContext, source: string): Promise<string> {
  const answer = await api.post("/api/v1/architectures", { data: source, headers: { "Content-Type": "text/plain" } });
  expect(answer.status(), await answer.text()).toBe(201);
  return (await answer.json()).id;
}

export const flatDoorsPath = resolve(import.meta.dirname, "../../../benchmarks/flat-doors.pmodel");

export function example(file: string): string {
  return readFileSync(resolve(import.meta.dirname, "../../../examples", file), "utf8");
}

/** Fails on anything that axe rates as serious or critical. */
export async function expectAccessible(page: Page): Promise<void> {
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ["violations"] })
    .analyze();
  const serious = violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.target.join(" ")}: ${node.failureSummary}`));
  expect(serious).toEqual([]);
}
