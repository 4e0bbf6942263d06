import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { createArchitecture, example, expect, expectAccessible, flatDoorsPath, restartServer, test } from "./harness";

const adder = example("redundant-adder.pmodel");

function contractRow(page: Page, name: string) {
  return page
    .getByRole("region", { name: /proved$/ })
    .getByRole("listitem")
    .filter({ has: page.getByRole("link", { name, exact: true }) });
}

test("an uploaded model shows its architecture, verdicts, charts and theory, and a slip is one click to mend", async ({
  page,
}) => {
  test.slow();
  // The first step of one proof comes a tick late, and the file is saved as Windows would save it.
  const slipped = readFileSync(flatDoorsPath, "utf8").replace(
    /(Contract shutWhileMoving[\s\S]*?proof[\s\S]*?: at )(\d+)/,
    (_, before, time) => `${before}${Number(time) + 1}`,
  );
  await page.goto("/");
  await page.getByRole("link", { name: "Upload or paste a model" }).click();
  await page.getByLabel("Model file").setInputFiles({
    name: "doors.pmodel",
    mimeType: "application/octet-stream",
    buffer: Buffer.from(`\uFEFF${slipped.replaceAll("\n", "\r\n")}`, "utf16le"),
  });
  await page.getByLabel("Name").fill("Doors <of> line 7");
  await page.getByRole("button", { name: "Add and check" }).click();

  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Doors <of> line 7");
  await expect(page.getByRole("heading", { name: "5 of 6 contracts proved" })).toBeVisible();
  expect(await page.locator(".picture [data-kind=component]").count()).toBeGreaterThanOrEqual(12);
  await expect(contractRow(page, "shutWhileMoving")).toContainText(/At \w+: .*time.*failed/s);
  await expectAccessible(page);

  const [theory] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "Isabelle theory" }).click(),
  ]);
  const text = readFileSync(await theory.path(), "utf8");
  expect(theory.suggestedFilename()).toMatch(/\.thy$/);
  expect(text).toMatch(/^\s*theorem \S*openWhenBerthed/m);
  expect(text).not.toMatch(/^\s*theorem \S*shutWhileMoving/m);

  await contractRow(page, "shutWhenSecured").getByRole("link").click();
  await expect(page.getByRole("heading", { name: "What this proof rests on" })).toBeVisible();
  await page.locator(".picture a[href$=lockShutsScreenDoors] .shape").first().click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("lockShutsScreenDoors");

  await page.getByRole("link", { name: "shutWhenSecured" }).click();
  await page.getByRole("link", { name: "Doors <of> line 7" }).click();
  await contractRow(page, "shutWhileMoving").getByRole("link").click();
  await expect(page.locator(".picture [data-kind=step][data-faulty]").first()).toBeVisible();
  await page.emulateMedia({ colorScheme: "dark" });
  await expectAccessible(page);
  await page.getByRole("button", { name: "Apply fix" }).first().click();
  await expect(page.locator(".page-title .badge.proved")).toBeVisible();

  await restartServer();
  await page.goto("/");
  await expect(page.getByRole("listitem").filter({ hasText: "Doors <of> line 7" }).first()).toContainText(
    /Revision 2.*6 proved/s,
  );
});

test("an example opens proved", async ({ page }) => {
  await page.goto("/");
  await page.getByRole("button", { name: /^Redundant adder/ }).click();

  await expect(page.getByRole("heading", { name: /^(\d+) of \1 contracts? proved$/ })).toBeVisible();
});

test("a false contract gets a counterexample, its fix, and then a proof", async ({ page, api }) => {
  const claim = /(\n {2}Contracts \{[\s\S]*?Contract )\w+([\s\S]*?duration )(\d+)[\s\S]*/;
  const tooSoon = adder.replace(claim, (_, head, body, duration) => `${head}soon${body}${duration - 1} } } }`);
  await page.goto(`/architectures/${await createArchitecture(api, tooSoon)}/contracts/soon`);
  const search = page.getByRole("button", { name: "Find a proof or a counterexample" });

  await search.click();
  await expect(page.getByRole("group", { name: "Ports over time" })).toContainText("breaks the contract");
  await expectAccessible(page);
  await page.getByRole("button", { name: "Apply fix" }).first().click();
  await search.click();
  await page.getByRole("button", { name: "Insert the proof" }).click();

  await expect(page.locator(".page-title .badge.proved")).toBeVisible();
  await expect(page.getByText(/Revision 3, .*Prove soon/s)).toBeVisible();
});
