import { expect, test } from "./harness";
import { centreOf, Editor } from "./harness/editor";
import { ladder, provedRelay } from "./models";

test("ports are renamed everywhere, and what is refused says why and changes nothing", async ({ page, api }) => {
  const editor = new Editor(page);
  await editor.open(api, provedRelay);

  await editor.connect("Sensor.level", "Sensor.test");
  await expect(page.getByRole("region", { name: "Cannot connect" })).toContainText("input");
  await editor.pick("port", "Display.shown");
  await editor.field("Port name").fill("<b>no name</b>");
  await page.keyboard.press("Enter");
  await expect(editor.panel.getByRole("alert")).toContainText("name");
  await expect(editor.field("Port name")).toHaveValue("<b>no name</b>");
  await expect(editor.saveState).toHaveText("Saved");

  await editor.field("Port name").fill("größe");
  await page.keyboard.press("Enter");
  await expect(editor.part("port", "Display.größe")).toBeVisible();
  expect(await editor.source()).toBe(provedRelay.replaceAll("shown", "größe"));

  await editor.pick("component", "Display");
  await page.keyboard.press("Delete");
  await expect(editor.picture.locator('[data-kind="component"], [data-kind="connection"]')).toHaveCount(1);
  await expect(page.getByText("0 of 1 proved")).toBeVisible();
});

test("search, pan, zoom and fit find the way in a large diagram", async ({ page, api }) => {
  const editor = new Editor(page);
  const voter = editor.part("component", "Voter27");
  const widthOf = async () => (await voter.boundingBox())?.width ?? 0;
  await editor.open(api, ladder(30));
  const fitted = await widthOf();

  await editor.field("Find a component or port").fill("vot 27");
  await page.keyboard.press("Enter");
  await expect(editor.field("Component name")).toHaveValue("Voter27");
  await expect(voter).toBeInViewport({ ratio: 0.99 });
  expect(await widthOf()).toBeGreaterThan(Math.max(60, fitted));

  const before = await centreOf(voter);
  await editor.drag(editor.picture, async ({ x, y }) => ({ x: x - 100, y }));
  expect((await centreOf(voter)).x).toBeCloseTo(before.x - 100, -1);
  await editor.button("Fit to the window").click();
  for (const end of ["Left0", "Voter29"]) await expect(editor.part("component", end)).toBeInViewport({ ratio: 0.99 });
});

test("the forms complete names, and write operations, predicates, axioms and held triggers", async ({ page, api }) => {
  const editor = new Editor(page);
  const addMember = async (kind: string, name: string, fields: Record<string, string>) => {
    await editor.field(`Name of the new ${kind}`).fill(name);
    for (const [label, words] of Object.entries(fields)) await editor.field(`${label} of the new ${kind}`).fill(words);
    await editor.button(`Add ${kind}`).click();
    await expect(editor.field(`Name of Levels.${name}`)).toBeVisible();
  };
  await editor.open(api, provedRelay, "#/types");
  await editor.field("Name of the new data type").fill("Levels");
  await page.keyboard.press("Enter");
  await editor.button("Operation").click();
  await addMember("operation", "mean", { Arguments: "int, int", Result: "int" });
  await editor.button("Predicate").click();
  await addMember("predicate", "plausible", { Arguments: "int" });
  await editor.button("Axiom").click();
  await addMember("axiom", "same", { Variables: "a: int", Formula: "mean[a, a] = a" });

  await editor.view("Contracts");
  await editor.button("shows").click();
  await editor.button("Add trigger").click();
  for (const [typed, offered] of [
    ["plau", "Levels.plausible"],
    ["rea", "reading"],
  ] as const) {
    await editor.field("Condition of trigger 2").pressSequentially(typed);
    await page.getByRole("listbox").getByRole("option", { name: offered }).click();
  }
  await page.getByRole("group", { name: "Trigger 2" }).getByLabel("Held until").fill("1");
  await expect(editor.picture).toContainText("plausible");
  await expect.poll(() => editor.source()).toContain("t1: Levels.plausible[reading] during 0..1");
  expect(await editor.source()).toMatch(
    /mean: int, int => int.*plausible: int.*var a: int.*same: \[mean\[a, a\] = a\]/s,
  );

  await editor.view("Data types");
  await editor.field("Variables of Levels.same").fill("level: nat");
  await page.keyboard.press("Enter");
  await expect.poll(() => editor.source()).toMatch(/DTA \{\s*var level: nat\s*same: \[mean\[level, level\] = level\]/);
});

test("each output that is dropped on a component gets an input of its own", async ({ page, api }) => {
  const editor = new Editor(page);
  const sensors = ["A", "B", "C"].map((name) => `CType ${name} { OutputPorts { OutputPort over (Type: bool) } }`);
  await editor.open(api, `Pattern Vote { CTypes { ${sensors.join(", ")}, CType Voter { } } }`);

  for (const [sensor, input] of Object.entries({ A: "over", B: "over2", C: "over3" })) {
    await editor.drag(editor.part("port", `${sensor}.over`), () => editor.pointOn("component", "Voter"));
    await expect(editor.part("connection", `Voter.${input}`)).toBeAttached();
    expect(await editor.source()).toContain(`(Voter.${input}, ${sensor}.over)`);
  }
});
