import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { createArchitecture, expect, expectAccessible, test } from "./harness";

const tram = readFileSync(resolve(import.meta.dirname, "../../backend/server/src/test/resources/tram.pmodel"), "utf8");

test("a reader follows a doubt down through the layers, and comes back up", async ({ page, api }) => {
  const id = await createArchitecture(api, tram.replace("using pad.grips", "using logic"));
  const heading = page.getByRole("heading", { level: 1 });

  await page.goto(`/architectures/${id}`);
  await expect(page.getByRole("region", { name: "Layers" }).getByText("rests-on-unproved")).toHaveCount(2);
  await expectAccessible(page);

  await page.getByRole("link", { name: "Look inside Bogie" }).click();
  await page.getByRole("link", { name: "Look inside Axle" }).click();
  await expect(page.locator(".page-title")).toContainText("0 of 1 proved");
  await expectAccessible(page);

  await page.locator(".page-title").getByRole("link", { name: "Bogie" }).click();
  await page.getByRole("link", { name: "Bogie.brakes" }).first().click();
  await expect(heading).toHaveText("Bogie.brakes");
  await expect(page.getByText("There is a gap below it.")).toBeVisible();
  await expectAccessible(page);
});

test("a proof found inside a subsystem closes the gap above it", async ({ page, api }) => {
  const id = await createArchitecture(api, tram.replace(/proof \{[^}]*pad\.grips[^}]*\}/, ""));

  await page.goto(`/architectures/${id}/contracts/Axle.holds`);
  await page.getByRole("button", { name: "Find a proof or a counterexample" }).click();
  await page.getByRole("button", { name: "Insert the proof" }).click();
  await expect(page.locator(".page-title .badge")).toHaveText("proved");

  await page.getByRole("link", { name: "stops", exact: true }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("stops");
  await expect(page.locator(".page-title .badge")).toHaveText("proved");
});

test("a constant can be discussed, and the report read by requirement", async ({ page, api }) => {
  const id = await createArchitecture(api, tram);

  await page.goto(`/architectures/${id}`);
  await page.getByRole("link", { name: "limit = 50" }).click();
  await page.getByRole("textbox", { name: "Comment" }).fill("Is this km/h?");
  await page.getByRole("button", { name: "Comment", exact: true }).click();
  await expect(page.locator(".thread")).toContainText("Is this km/h?");

  await page.goto(`/architectures/${id}/report`);
  await expectAccessible(page);
  await page.getByRole("link", { name: "By requirement" }).click();
  await page.locator(".requirements").getByRole("row", { name: /SR-3/ }).getByRole("link").click();
  await expect(page.locator("h2", { hasText: "Axle.holds" })).toBeInViewport();
});
