import { expect, expectAccessible, test } from "./harness";
import { Editor } from "./harness/editor";
import { provedRelay } from "./models";

test("components are selected, duplicated, and pasted into another architecture", async ({ page, api }) => {
  const editor = new Editor(page);
  const components = editor.picture.locator('[data-kind="component"]');
  await editor.open(api, provedRelay);

  await page.keyboard.press("ControlOrMeta+a");
  await expect(editor.panel.getByRole("heading", { name: "2 components" })).toBeVisible();
  await page.keyboard.press("ControlOrMeta+d");
  await expect(editor.part("connection", "Display2.reading")).toBeAttached();
  await expect(page.getByRole("status", { name: "Notice" })).toHaveText("Added Sensor2 and Display2");
  await expect(page.getByText("1 of 1 proved")).toBeVisible();
  await page.keyboard.press("Delete");
  await expect(components).toHaveCount(2);
  expect(await editor.source()).toBe(provedRelay);

  await editor.pick("component", "Sensor");
  await page.keyboard.down("Shift");
  await editor.pick("component", "Display");
  await page.keyboard.up("Shift");
  await editor.button("Select, copy and paste").click();
  await expectAccessible(page);
  await editor.button(/^Copy Sensor and Display/).click();
  await editor.open(api, "Pattern Other { }");
  await editor.button("Paste Sensor and Display").click();
  await expect(editor.part("connection", "Display.reading")).toBeAttached();
  await page.keyboard.press("ControlOrMeta+z");
  await expect(components).toHaveCount(0);
});

test("a contract is pasted into another component, and a goal is duplicated with its proof", async ({ page, api }) => {
  const editor = new Editor(page);
  await editor.open(api, provedRelay, "#/contracts/Display.shows");

  await page.keyboard.press("ControlOrMeta+c");
  await editor.button("reads").click();
  await page.keyboard.press("ControlOrMeta+v");
  await expect(editor.panel.getByRole("heading", { name: "Contract Sensor.shows" })).toBeVisible();
  await page.keyboard.press("ControlOrMeta+z");

  await editor.view("Proof");
  await editor.settled();
  await page.keyboard.press("ControlOrMeta+d");
  await expect(editor.field("Contract to prove")).toHaveValue("relays2");
  await expect(page.getByText("2 of 2 proved")).toBeVisible();
});

test("a proof is copied, cleared and pasted back", async ({ page, api }) => {
  const editor = new Editor(page);
  await editor.open(api, provedRelay, "#/proof/relays");

  await page.keyboard.press("ControlOrMeta+a");
  await expect(editor.panel.getByRole("heading", { name: "2 steps" })).toBeVisible();
  await page.keyboard.press("ControlOrMeta+c");
  await editor.button("Clear proof").click();
  await expect(editor.verdict).toHaveText("Open");
  await expect(page.getByRole("status", { name: "Notice" })).toHaveText("Cleared the proof of relays");
  await page.keyboard.press("ControlOrMeta+v");
  await expect(editor.verdict).toHaveText("Proved");
  await expect(editor.steps).toHaveCount(2);
});

test("Back returns to the previous view with its selection, and Forward leaves it again", async ({ page, api }) => {
  const editor = new Editor(page);
  const heading = (name: string) => editor.panel.getByRole("heading", { name, exact: true });
  await editor.open(api, provedRelay);
  await editor.view("Proof");
  await editor.pick("step", "s2");
  await editor.button("Open Display.shows").click();
  await editor.field("Contract name").fill("displays");
  await page.keyboard.press("Enter");
  await expect(heading("Contract Display.displays")).toBeVisible();

  await page.goBack();
  await expect(heading("Step s2")).toBeVisible();
  await page.goBack();
  await expect(heading("Overview")).toBeVisible();
  await page.goForward();
  await page.goForward();
  await expect(heading("Contract Display.displays")).toBeVisible();
});

test("deleting says which proofs it breaks, also in a form", async ({ page, api }) => {
  const editor = new Editor(page);
  const notice = page.getByRole("status", { name: "Notice" });
  await editor.open(api, provedRelay, "#/contracts/Sensor.selfTest");

  await editor.button("Delete Sensor.selfTest").click();
  await expect(notice).toHaveText("Deleted Sensor.selfTest");
  await editor.button("reads").click();
  await editor.button("Delete Sensor.reads").click();
  await expect(notice).toContainText("Deleted Sensor.reads. That breaks the proof of relays.");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(page.getByText("1 of 1 proved")).toBeVisible();
  await editor.button("relays").first().click();
  await editor.button("Remove trigger 1").click();
  await expect(notice).toContainText("That breaks the proof of relays.");
});

test("a variable or a group that is renamed in a form is renamed in the proofs too", async ({ page, api }) => {
  const editor = new Editor(page);
  const retype = async (label: string, name: string) => {
    await editor.field(label).fill("");
    await page.keyboard.type(name);
    await page.keyboard.press("Enter");
  };
  await editor.open(api, provedRelay, "#/contracts/relays");
  await retype("Name of variable 1", "value");
  await expect(editor.field("Guarantee")).toContainText("value");
  expect(await editor.source()).toBe(provedRelay.replace(/\bv\b/g, "value"));

  await editor.button("selfTest").click();
  await retype("Group of alternatives", "mode");
  await editor.view("Proof");
  await editor.button("Split into cases").click();
  await editor.button("Split").click();
  await expect.poll(() => editor.source()).toContain("cases Sensor.mode");
  await page.goBack();
  await retype("Rename the whole group", "kind");
  await expect.poll(() => editor.source()).toMatch(/Either kind.*cases Sensor.kind/s);

  await editor.button("New contract").click();
  await editor.field("Guarantee").fill("reading = p");
  await editor.button("Declare p as any int").click();
  await editor.field("Name of variable 1").fill("q");
  await page.keyboard.press("Tab");
  await expect(editor.field("Guarantee")).toHaveText("reading = q");
});
