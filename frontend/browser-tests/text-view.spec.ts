import { expect, test } from "./harness";
import { Editor } from "./harness/editor";
import { provedRelay } from "./models";

test("one undo history runs through the diagram, the text and the proof", async ({ page, api }) => {
  const editor = new Editor(page);
  await editor.open(api, provedRelay);

  await editor.pick("component", "Sensor");
  await editor.field("Component name").fill("Probe");
  await page.keyboard.press("Enter");
  await expect(editor.part("component", "Probe")).toBeVisible();
  const renamed = provedRelay.replaceAll("Sensor", "Probe");
  expect(await editor.source()).toBe(renamed);

  await editor.button("Text").click();
  await editor.selectText("Takes the reading");
  await page.keyboard.type("Measures");

  await editor.view("Proof");
  await editor.pick("step", "s2");
  await page.keyboard.press("Delete");
  await expect(editor.verdict).toHaveText("Open");

  // From the text, the deletion in the chart; from the chart, the typing; from anywhere, the rename.
  await editor.text.press("ControlOrMeta+z");
  await expect(editor.verdict).toHaveText("Proved");
  await editor.picture.focus();
  await expect(async () => {
    await page.keyboard.press("ControlOrMeta+z");
    await expect(page.getByRole("status", { name: "Notice" })).toHaveText("Undone: rename Sensor to Probe", {
      timeout: 100,
    });
  }).toPass();
  await expect(editor.part("component", "Sensor")).toBeVisible();
  await expect(editor.button("Undo")).toBeDisabled();
  expect(await editor.source()).toBe(provedRelay);

  await editor.button("Redo").click();
  expect(await editor.source()).toBe(renamed);
});

test("the selection follows between text and picture, and a syntax error leaves the picture stale", async ({
  page,
  api,
}) => {
  const editor = new Editor(page);
  await editor.open(api, provedRelay);
  await editor.button("Text").click();

  await editor.pick("connection", "Display.reading");
  await expect(page.locator(".selected-text")).toHaveText("wire: (Display.reading, Sensor.reading)");
  await editor.selectText("using Display.shows");
  await expect(editor.steps.nth(1)).toHaveAttribute("data-mark", "selected");

  await page.keyboard.type("%");
  await expect(page.getByText("Stale picture")).toBeVisible();
  await expect(editor.steps).toHaveCount(2);
  await expect(editor.verdict).toHaveText("Not checked");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(editor.verdict).toHaveText("Proved");
});

test("the text completes, describes, goes to definitions, offers fixes and formats", async ({ page, api }) => {
  const editor = new Editor(page);
  await editor.open(api, provedRelay, "#/proof/relays");
  await editor.button("Text").click();

  await editor.selectText("Display.shows");
  await page.keyboard.type("Display.sh");
  await expect(page.getByRole("listbox").getByRole("option")).toHaveText([/shows/]);
  await page.getByRole("listbox").getByRole("option").click();
  await expect(editor.verdict).toHaveText("Proved");

  await page.keyboard.press("F12");
  await expect(page.locator(".cm-activeLine")).toContainText("Contract shows");
  await editor.text.getByText("wire", { exact: true }).first().hover();
  await expect(page.locator(".cm-tooltip .hover")).toContainText("Sensor.reading");

  await editor.selectText("Display.shows");
  await page.keyboard.insertText("Display.shws");
  await expect(editor.verdict).toHaveText("Failed");
  await page.locator(".cm-lint-marker-error").hover();
  await page.locator(".cm-tooltip-lint").getByRole("button", { name: /shows/ }).click();
  await expect(editor.verdict).toHaveText("Proved");
  await editor.text.press("ControlOrMeta+z");
  await expect(editor.verdict).toHaveText("Failed");
  await page.keyboard.press("ControlOrMeta+.");
  await expect(editor.verdict).toHaveText("Proved");

  await editor.button("Format").click();
  await expect(editor.saveState).toHaveText("Unsaved draft");
  expect(await editor.source()).toMatch(/Takes the reading.*Contract reads \{\n/s);
});
