import type { Page } from "@playwright/test";
import { admin, expect, signIn, test } from "./harness";
import { Editor } from "./harness/editor";
import { isInstalled, proxies, startProxy } from "./harness/proxies";
import { freePort, launchServer, type Server } from "./harness/server";
import { relay } from "./models";

test.use({ storageState: undefined });

for (const prefix of ["", "/apml"]) {
  test.describe(prefix ? `under ${prefix}` : "at the root", () => {
    test.skip(!proxies.some(isInstalled), "Neither Apache nor nginx is installed");
    let port: number;
    let own: Server | undefined;

    test.beforeAll(async () => {
      test.setTimeout(400_000);
      port = await freePort();
      const settings = {
        APML_PUBLIC_URL: `http://127.0.0.1:${port}${prefix}`,
        SERVER_FORWARD_HEADERS_STRATEGY: "native",
      };
      if (prefix) own = await launchServer("proxied-server.log", settings);
    });
    test.afterAll(() => own?.stop());

    for (const proxy of proxies) {
      test(`behind ${proxy.name}, two people sign in, edit, save, search, review and read the report`, async ({
        page,
        browser,
      }) => {
        test.skip(!isInstalled(proxy), `There is no ${proxy.program}`);
        test.slow();
        const stop = await startProxy(proxy, port, prefix, own?.url ?? process.env.APML_URL ?? "");
        const reviewer = await browser.newPage({ storageState: undefined });
        try {
          const home = `http://127.0.0.1:${port}${prefix}/`;
          const strays = [page, reviewer].map((one) => watchForStrays(one, home));
          const tags = await work(page, reviewer, home);
          expect(strays.flat()).toEqual([]);
          if (proxy.name === "apache") expect(tags, "Apache did compress").toContain('"1-gzip"');
        } finally {
          await reviewer.close();
          await stop();
        }
      });
    }
  });
}

/** Collects the requests that leave the application's address or find nothing. */
function watchForStrays(page: Page, home: string): string[] {
  const strays: string[] = [];
  page.on("request", (request) => {
    if (request.url().startsWith("http") && !request.url().startsWith(home)) strays.push(request.url());
  });
  page.on("response", (response) => {
    if (response.status() >= 400) strays.push(`${response.status()} for ${response.url()}`);
  });
  return strays;
}

async function expectLinksWithin(page: Page, home: string): Promise<void> {
  const links = await page
    .locator("a[href]")
    .evaluateAll((all) => all.map((link) => new URL(link.getAttribute("href") ?? "", location.href).href));
  expect(links.filter((link) => !link.startsWith(home))).toEqual([]);
}

/** Returns the entity tags that the saves named. */
async function work(page: Page, reviewer: Page, home: string): Promise<string[]> {
  const editor = new Editor(page);
  const tags: string[] = [];
  page.on("request", (request) => request.method() === "PUT" && tags.push(request.headers()["if-match"] ?? ""));

  await test.step("sign in, and arrive at the page that was asked for", async () => {
    await page.goto(`${home}new`);
    await signIn(page, admin);
    await expect(page).toHaveURL(`${home}new`);
    await page
      .getByLabel("Model file")
      .setInputFiles({ name: "relay.pmodel", mimeType: "text/plain", buffer: Buffer.from(relay()) });
    await page.getByRole("button", { name: "Add and check" }).click();
    await expect(page).toHaveURL(/\/architectures\/[\w-]+$/);
  });
  const architecture = page.url();

  await test.step("edit and save, twice", async () => {
    await page.goto(`${architecture}/edit`);
    await editor.settled();
    for (const [before, after] of [
      ["Sensor", "Probe"],
      ["Probe", "Gauge"],
    ] as const) {
      await editor.pick("component", before);
      await editor.field("Component name").fill(after);
      await page.keyboard.press("Enter");
      await expect(editor.part("component", after)).toBeVisible();
      await editor.button("Save").click();
      await expect(editor.saveState).toHaveText("Saved");
    }
    for (const view of ["Contracts", "Proof"] as const) {
      await editor.view(view);
      await editor.settled();
      await expectLinksWithin(page, home);
    }
  });

  await test.step("have a job find the proof", async () => {
    await page.goto(`${architecture}/contracts/relays`);
    await page.getByRole("button", { name: "Find a proof or a counterexample" }).click();
    await page.getByRole("button", { name: "Insert the proof" }).click();
    await expect(page.locator(".page-title .badge.proved")).toBeVisible();
    await expectLinksWithin(page, home);
  });

  const username = `reviewer-${architecture.slice(-8)}`;
  await test.step("invite a colleague, who comments and approves", async () => {
    await page.goto(`${home}people`);
    await page.getByRole("button", { name: "Create invitation" }).click();
    await reviewer.goto(await page.getByLabel("One-time link").inputValue());
    await reviewer.getByLabel("Username").fill(username);
    await reviewer.getByLabel("Password").fill("a password for tests");
    await reviewer.getByRole("button", { name: "Create account" }).click();
    await expect(reviewer).toHaveURL(home);
    await page.goto(`${architecture}/sharing`);
    await page.getByLabel("Username").fill(username);
    await page.getByRole("button", { name: "Share", exact: true }).click();
    await expect(page.getByRole("list", { name: "Members" })).toContainText(username);

    await reviewer.goto(`${architecture}/review/relays`);
    await reviewer.locator('[data-kind="step"] .shape').first().click({ force: true });
    await reviewer.keyboard.type("Checked against the data sheet.");
    await reviewer.getByRole("button", { name: "Comment", exact: true }).click();
    await expect(reviewer.getByRole("link", { name: /^1 open thread on step/ })).toBeVisible();
    await expectLinksWithin(reviewer, home);
    await reviewer.getByRole("button", { name: "Approve" }).click();
    await expect(reviewer.getByText("approved", { exact: true })).toBeVisible();
  });

  await test.step("read the report, and sign out", async () => {
    await page.goto(`${architecture}/report`);
    await expect(page.locator("body")).toContainText(username);
    await expectLinksWithin(page, home);
    await page.goto(home);
    await page.locator(".topbar summary").click();
    await page.getByRole("button", { name: "Sign out" }).click();
    await expect(page).toHaveURL(`${home}login?left`);
  });
  return tags;
}
