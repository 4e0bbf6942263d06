import type { APIRequestContext } from "@playwright/test";
import { expect, test } from "./harness";
import { Editor } from "./harness/editor";
import { magnitude, provedRelay, relay } from "./models";

test("a broken proof shows its reason in place, and the offered fix mends it", async ({ page, api }) => {
  const editor = new Editor(page);
  const problem = page.getByRole("region", { name: "Problem in s2" });
  await editor.open(api, provedRelay, "#/proof/relays");

  await editor.dragInTime("s2", 2);
  await expect(editor.verdict).toHaveText("Failed");
  await expect(editor.field("At")).toHaveValue("2");
  await editor.button(/^Fix: /, problem).click();
  await expect(editor.verdict).toHaveText("Proved");

  await editor.panel.getByRole("checkbox", { name: /^via Sensor.reading/ }).uncheck();
  await expect(problem).toContainText("Display.reading");
  await editor.button(/^Fix: /, problem).click();
  await expect(editor.verdict).toHaveText("Proved");
  expect(await editor.source()).toBe(provedRelay);
});

test("the panel changes a step's state, rationale and references", async ({ page, api }) => {
  const editor = new Editor(page);
  await editor.open(api, provedRelay, "#/proof/relays");
  await editor.pick("step", "s1");
  await expect(editor.picture.locator('[data-kind="trigger"]')).toHaveAttribute("data-mark", "premise");
  await expect(editor.steps.nth(1)).toHaveAttribute("data-mark", "consequence");

  await editor.field("State").fill("Sensor.reading = v + 1");
  await expect(editor.verdict).toHaveText("Failed");
  await editor.field("State").fill("Sensor.reading = v and Sensor.reading >= v");
  await expect(editor.verdict).toHaveText("Proved");

  await editor.field("Rationale").selectOption("Sensor.selfTest");
  await expect(editor.verdict).toHaveText("Failed");
  await editor.field("Rationale").selectOption("Sensor.reads");
  await expect(editor.verdict).toHaveText("Proved");

  await editor.pick("step", "s2");
  await editor.button("Remove the reference to s1").click();
  await expect(editor.verdict).toHaveText("Failed");
  await editor.field("Add a reference").selectOption("s1");
  await expect(editor.verdict).toHaveText("Proved");

  await editor.view("Contracts");
  await editor.field("Duration").fill("4");
  await expect(page.getByText("0 of 1 proved")).toBeVisible();
  expect(await editor.source()).toMatch(/given: \[Sensor.level = v\].*from \[given\]/s);
  await editor.field("Duration").fill("3");
  await editor.view("Proof");
  await expect(editor.verdict).toHaveText("Proved");

  await editor.pick("step", "s2");
  await editor.button("Delete s2").click();
  await expect(editor.verdict).toHaveText("Open");
  await expect(editor.picture).toBeFocused();
});

test("contracts that do not fit say why, and the tools finish and restructure a proof", async ({ page, api }) => {
  const editor = new Editor(page);
  await editor.open(api, relay(), "#/proof/relays");
  await editor.pick("trigger", "given");
  await expect(editor.button(/Add a step using Sensor.reads/)).toBeVisible();
  await expect(editor.panel.getByRole("listitem").filter({ hasText: "Sensor.selfTest" })).toContainText("test");
  await editor.dragHandleTo("Display");
  await expect(page.getByRole("region", { name: "Display cannot fire from given" })).toBeVisible();

  await editor.button("Suggest step").click();
  await expect(editor.steps).toHaveCount(1);
  await editor.button("Finish proof").click();
  await expect(editor.verdict).toHaveText("Proved");

  await editor.pick("step", "s1");
  await page.keyboard.down("Shift");
  await editor.pick("step", "s2");
  await page.keyboard.up("Shift");
  await editor.button("Extract lemma").click();
  await editor.field("Lemma name").fill("passes");
  await editor.button("Extract").click();
  await expect(editor.steps).toHaveCount(1);
  await expect(page.getByText("2 of 2 proved")).toBeVisible();
});

test("a proof is split into cases, and each is completed", async ({ page, api }) => {
  const editor = new Editor(page);
  await editor.open(api, magnitude, "#/proof/positive");
  await editor.button("Split into cases").click();
  await editor.field("Condition of case 1").fill("Rectifier.raw > 0");
  await editor.button("Split").click();

  for (const label of ["c2", "c1"]) {
    await editor.button(label, page.getByRole("region", { name: "Goal" })).click();
    await editor.dragHandleTo("Rectifier");
    await expect(editor.steps.and(page.locator(`[data-id^="${label}/"]`))).toBeVisible();
  }
  await expect(editor.verdict).toHaveText("Proved");

  await editor.pick("case", "c1");
  await editor.field("Condition").fill("Rectifier.raw > 1");
  await expect(editor.verdict).toHaveText("Failed");
});

test("a verdict whose assumptions contradict each other has the warning beside it", async ({ page, api }) => {
  const editor = new Editor(page);
  await editor.open(api, provedRelay.replace("[Sensor.level = v]", "[Sensor.level = v] /\\ [v < v]"), "#/proof");
  await expect(editor.verdict).toHaveText("Proved");
  await editor.button("May show nothing").click();
  await expect(page.getByRole("alert")).toContainText("can never be true");
});

test.describe("Verify with Isabelle", () => {
  const open = async (editor: Editor, api: APIRequestContext) => {
    const source = await editor.open(api, provedRelay, "#/proof/relays");
    const standing = await api.get(source.replace(/^\/api\/v1(.*)source$/, "$1edit/isabelle?revision=1"));
    return (await standing.json()).missing as string | undefined;
  };

  test("saves, confirms, and does not outlast an edit", async ({ page, api }) => {
    const editor = new Editor(page);
    const verified = page.getByText("Verified", { exact: true });
    test.skip((await open(editor, api)) !== undefined, "There is no Isabelle.");
    await editor.pick("step", "s1");
    await editor.field("Name").fill("read");
    await page.keyboard.press("Enter");
    await editor.button("Verify with Isabelle").click();
    await expect(verified).toBeVisible({ timeout: 150_000 });
    await expect(editor.saveState).toHaveText("Saved");

    await page.reload();
    await expect(verified).toBeVisible();
    await editor.pick("step", "read");
    await editor.field("State").fill("Sensor.reading = v + 0");
    await expect(verified).toBeHidden();
  });

  test("says how to get one if there is none", async ({ page, api }) => {
    const editor = new Editor(page);
    const howToGetOne = await open(editor, api);
    test.skip(howToGetOne === undefined, "There is an Isabelle.");
    await editor.button("Verify with Isabelle").and(page.locator("[aria-expanded]")).click();
    await expect(page.getByRole("alert")).toHaveText(howToGetOne ?? "");
  });
});

test("a proof can be drawn, moved and saved by keyboard alone", async ({ page, api }) => {
  const editor = new Editor(page);
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const tabTo = async (name: string) => {
    const target = editor.button(name);
    for (let tabs = 0; tabs < 30 && !(await target.evaluate((element) => element.matches(":focus"))); tabs++)
      await press("Tab");
    await expect(target).toBeFocused();
  };
  await editor.open(api, relay().replace(/wire: .*/, ""));

  await press("Alt+1");
  await expect(editor.picture).toBeFocused();
  await press("ArrowRight", "ArrowRight", "ArrowDown", "Enter");
  await expect(editor.field("Port name")).toBeFocused();
  await tabTo("Connect");
  await press("Enter");
  await expect(editor.part("connection", "Display.reading")).toBeAttached();

  await press("Alt+4");
  await expect(editor.part("trigger", "given")).toBeAttached();
  await expect(editor.picture).toBeFocused();
  await press("ArrowDown");
  for (const rationale of ["Sensor.reads", "Display.shows"]) {
    const offer = editor.button(new RegExp(`Add a step using ${rationale}`));
    await expect(offer).toBeVisible();
    await press("Enter");
    await expect(offer).toBeFocused();
    await press("Enter");
  }
  await expect(editor.verdict).toHaveText("Proved");
  await press("Alt+ArrowDown");
  await expect(editor.verdict).toHaveText("Failed");
  await press("ControlOrMeta+z", "ControlOrMeta+s");
  await expect(editor.verdict).toHaveText("Proved");
  await expect(editor.saveState).toHaveText("Saved");
});

test("a step can be dragged to a time that the chart has folded away", async ({ page, api }) => {
  const editor = new Editor(page);
  const slow = provedRelay
    .replace("duration 2", "duration 12")
    .replace("duration 3", "duration 13")
    .replace("at 3", "at 13");
  await editor.open(api, slow, "#/proof/relays");
  await expect(editor.picture.locator('[data-kind="tick"][data-time="12"]')).toHaveCount(0);

  const label = page.locator(".drag-label");
  await editor.drag(editor.part("step", "s2"), async ({ x, y }) => {
    await expect(label).toHaveText("s2 at 13");
    await page.mouse.move(x, y - 4);
    await expect(label).toHaveText("s2 at 12");
    return { x, y: y - 4 };
  });
  await expect(editor.field("At")).toHaveValue("12");
});
