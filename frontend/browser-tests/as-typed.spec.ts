// A field stores what was typed, or nothing. These type key by key, since each beginning of a text is an input too.
import type { Locator } from "@playwright/test";
import { expect, expectAccessible, test } from "./harness";
import { Editor } from "./harness/editor";
import { provedRelay } from "./models";

/** The model takes each key before the next one comes. */
async function typeSlowly(editor: Editor, field: Locator, keys: string): Promise<void> {
  await field.focus();
  await editor.page.keyboard.press("ControlOrMeta+a");
  for (const key of keys) {
    await editor.page.keyboard.type(key);
    await editor.page.waitForTimeout(150);
  }
}

const staleMark = (editor: Editor) => editor.page.getByText("It lacks what you typed");

test("a time that is no whole number is not stored, not even its beginning", async ({ page, api }) => {
  const editor = new Editor(page);
  await editor.open(api, provedRelay, "#/contracts/relays");
  const duration = editor.field("Duration");
  const reasons = { "1.5": "not a whole number", "50..200": "is a range", "2e1": "only digits", "2000000": "limit" };

  for (const [typed, reason] of Object.entries(reasons)) {
    await typeSlowly(editor, duration, typed);
    await expect(editor.panel.getByRole("alert")).toContainText(reason);
    await expect(staleMark(editor)).toBeVisible();
    expect(await editor.source()).toBe(provedRelay);
    await expect(duration).toHaveValue(typed);
  }
  await expectAccessible(page);

  await duration.press("Escape");
  await expect(duration).toHaveValue("3");
  await expect(staleMark(editor)).toHaveCount(0);
  await duration.press("ArrowUp");
  await expect(editor.saveState).toHaveText("Unsaved draft");
  expect(await editor.source()).toBe(provedRelay.replace("duration 3", "duration 4"));
});

test("the end of an interval may begin with the digits of its start", async ({ page, api }) => {
  const editor = new Editor(page);
  await editor.open(api, provedRelay, "#/proof/relays");
  await editor.pick("step", "s1");

  await typeSlowly(editor, editor.field("Until"), "12");

  await expect.poll(() => editor.source()).toContain("s1: during 1..12");
});

test("a refused condition or name leaves no beginning of itself in a save", async ({ page, api }) => {
  const editor = new Editor(page);
  const url = await editor.open(api, provedRelay, "#/contracts/Sensor.reads");

  await typeSlowly(editor, editor.field("Guarantee"), "reading > 1,5");
  await expect(staleMark(editor)).toBeVisible();
  await page.keyboard.press("ControlOrMeta+s");
  await expect(editor.panel.getByRole("alert")).toContainText("cannot be read");
  await expect(editor.picture.locator(".sheet")).toHaveCSS("filter", "grayscale(1)");
  await expect(editor.saveState).toHaveText("Saved");
  expect(await (await api.get(url)).text()).toBe(provedRelay);

  await editor.view("Architecture");
  await expect(page.getByRole("status", { name: "Notice" })).toContainText("What you typed is not in the model");
  await expect(staleMark(editor)).toHaveCount(0);

  await editor.view("Contracts");
  await typeSlowly(editor, editor.field("Name of variable 1"), "y-1");
  await expect(editor.panel.getByRole("alert").first()).toContainText("cannot be a name");
  await expect.poll(() => editor.source()).toBe(provedRelay);
});

test("a wiped trigger is refused, and does not stay in the chart as if it were there", async ({ page, api }) => {
  const editor = new Editor(page);
  await editor.open(api, provedRelay, "#/contracts/relays");

  await editor.field("Condition of trigger 1").fill("");

  await expect(editor.panel.getByRole("alert")).toContainText("is missing");
  await expect(staleMark(editor)).toBeVisible();
  expect(await editor.source()).toBe(provedRelay);
});

test("a new contract with a mistake has a stale chart, and is not added", async ({ page, api }) => {
  const editor = new Editor(page);
  await editor.open(api, provedRelay, "#/contracts/Sensor.reads");
  await editor.button("New contract").click();
  await editor.field("Contract name").fill("rests");
  await editor.field("Guarantee").fill("reading = 1");
  await expect(editor.picture).toContainText("reading");

  await editor.field("Guarantee").fill("reading = 1,5");
  await expect(staleMark(editor)).toBeVisible();
  await expect(editor.panel.getByRole("alert")).toContainText("cannot be read");
  await editor.field("Guarantee").fill("reading = 2");
  await expect(staleMark(editor)).toHaveCount(0);

  await typeSlowly(editor, editor.field("Duration"), "2.5");
  await editor.button("Add contract").click();
  await expect(editor.field("Duration")).toBeFocused();
  expect(await editor.source()).toBe(provedRelay);
});

test("a page says that a text is too long, and does not cut it short", async ({ page }) => {
  await page.goto("/new");
  const name = page.getByLabel("Name", { exact: true });
  await name.focus();

  await page.keyboard.insertText("n".repeat(230));

  await expect(name).toHaveValue("n".repeat(230));
  await expect(name).toHaveAccessibleDescription("This has 230 characters. Shorten it to 200.");
  await name.fill("Short");
  await expect(page.getByRole("alert")).toHaveCount(0);
});
