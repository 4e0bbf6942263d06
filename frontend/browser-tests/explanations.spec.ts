import { expect, test } from "./harness";
import { Editor } from "./harness/editor";
import { provedRelay, relay } from "./models";

test("a step that uses a faulty contract leads to its error", async ({ page, api }) => {
  const editor = new Editor(page);
  await editor.open(api, provedRelay.replace("[shown = x]", "[shown = y]"), "#/proof/relays");
  const label = "Show the error in Display.shows";
  await editor.pick("step", "s2");
  await expect(editor.button(label, page.getByRole("region", { name: "Problem in s2" }))).toBeVisible();

  await editor.button(label, editor.panel).click();

  await expect(page).toHaveURL(/#\/contracts\/Display.shows$/);
  await expect(editor.panel.locator(".problem")).toContainText("value named y");
});

test("a step that uses an unproved lemma leads to its proof", async ({ page, api }) => {
  const editor = new Editor(page);
  const lemma =
    "Lemma early { var v: int triggers { t: [Sensor.level = v] } guarantee [Display.shown = v] duration 3 }";
  const model = relay({ proof: "s1: at 3 have [Display.shown = v] from [given] using early" });
  await editor.open(api, model.replace("Contract relays", `${lemma}, Contract relays`), "#/proof/relays");

  await editor.button("Show the proof of early", page.getByRole("region", { name: "Problem in s1" })).click();

  await expect(page).toHaveURL(/#\/proof\/early$/);
});

test("a counterexample explains the values that have no name", async ({ page, api }) => {
  const editor = new Editor(page);
  const model = relay({ duration: 40 })
    .replace("CTypes {", "DTSpec { DT D ( Sort INT ) } CTypes {")
    .replaceAll(": int", ": INT")
    .replace("[reading > 0] \\/ [reading <= 0]", "[reading = reading]");
  await editor.open(api, model, "#/proof/relays");

  await editor.button("Counterexample").click();

  const dialog = page.getByRole("dialog", { name: "relays does not hold" });
  await expect(dialog).toContainText("arrives at time 3, and nothing says that it lasts until time 40");
  await expect(dialog.getByRole("list", { name: "How to read the values" })).toContainText(/INT#\d.*the sort INT/);
});
