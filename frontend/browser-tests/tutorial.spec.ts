// These follow docs/tutorial.md and the guide move by move. Change them together.
import { expect, expectAccessible, test } from "./harness";
import { centreOf, Editor } from "./harness/editor";

test("an architecture, its contracts and its proof are built from nothing, without the text", async ({ page }) => {
  const editor = new Editor(page);
  const enter = async (label: string, words: string) => {
    await editor.field(label).fill(words);
    await editor.field(label).press("Enter");
  };
  // The tutorial says "type", with no word of where: the field must have the focus.
  const type = async (label: string, words: string, key = "Enter") => {
    await expect(editor.field(label)).toBeFocused();
    await page.keyboard.type(words);
    await page.keyboard.press(key);
  };
  const addPort = async (component: string, direction: "input" | "output", name: string, type: string) => {
    await editor.field(`Type of the new ${direction}`).selectOption(type);
    await enter(`Name of the new ${direction}`, name);
    await expect(editor.part("port", `${component}.${name}`)).toBeVisible();
  };
  const addComponent = async (name: string) => {
    await editor.button("Add component").click();
    await type("Name of the new component", name);
    await expect(editor.field("Component name")).toHaveValue(name);
  };
  const fillContract = async (owner: string, name: string, trigger: string, guarantee: string, duration: number) => {
    await editor.button("New contract").click();
    await type("Contract name", name, "Tab");
    await editor.field("Kept by").selectOption({ label: owner });
    await editor.field("Condition of trigger 1").fill(trigger);
    await editor.field("Guarantee").fill(guarantee);
    await editor.field("Duration").fill(`${duration}`);
  };
  const addContract = async (id: string) => {
    await editor.button("Add contract").click();
    await expect(editor.panel.getByRole("heading", { name: `Contract ${id}` })).toBeVisible();
  };

  await test.step("start", async () => {
    await page.goto("/");
    await page.getByLabel("Name of a new architecture").fill("Level crossing");
    await editor.button("New architecture").click();
    await expect(page.getByRole("heading", { name: "Start with a component" })).toBeVisible();
    await expect(editor.field("Name of the new component")).toBeFocused();
  });

  await test.step("a data type", async () => {
    await editor.view("Data types");
    await type("Name of the new data type", "Barrier");
    await type("Name of the new sort", "Position", "Tab");
    await type("Values of the new sort", "Up, Down");
    await expect(editor.field("Values of Barrier.Position")).toHaveText("Up, Down");
  });

  await test.step("components and connections", async () => {
    await editor.view("Architecture");
    await type("Name of the new component", "Detector");
    await addPort("Detector", "input", "train", "bool");
    await addPort("Detector", "output", "occupied", "bool");
    await addComponent("Controller");
    await addPort("Controller", "output", "command", "Barrier.Position");
    await addComponent("Motor");
    await addPort("Motor", "input", "command", "Barrier.Position");
    await addPort("Motor", "output", "position", "Barrier.Position");

    await editor.connect("Detector.occupied", "Motor.command");
    await expect(page.getByRole("region", { name: "Cannot connect" })).toContainText(/bool.*Position|Position.*bool/);
    await editor.connect("Controller.command", "Motor.command");
    await expect(editor.part("connection", "Motor.command")).toBeAttached();
    await editor.drag(editor.part("port", "Detector.occupied"), () => editor.pointOn("component", "Controller"));
    await expect(editor.part("connection", "Controller.occupied")).toBeAttached();
  });

  await test.step("contracts", async () => {
    await editor.view("Contracts");
    await fillContract("Detector", "detects", "train", "occupied", 1);
    await expect(editor.picture).toContainText("occupied");
    await addContract("Detector.detects");
    await fillContract("Controller", "closes", "occupied", "command = Down", 2);
    await addContract("Controller.closes");
    await fillContract("Motor", "follows", "command = p", "position = p", 5);
    await editor.button("Declare p as any Barrier.Position").first().click();
    await addContract("Motor.follows");
    await fillContract("The whole system", "closesInTime", "Detector.train", "Motor.position = Down", 8);
    await addContract("closesInTime");
  });

  await test.step("the proof", async () => {
    await editor.button("Prove it").click();
    await expect(editor.verdict).toHaveText("Open");
    await expect(page.getByRole("region", { name: "Goal" })).toContainText(
      /Still to show.*Motor.position = Down.*at 8/,
    );
    await editor.pick("trigger", "t1");
    for (const [index, component] of ["Detector", "Controller", "Motor"].entries()) {
      await editor.dragHandleTo(component);
      await expect(editor.steps).toHaveCount(index + 1);
      await expect(editor.button("No problems")).toBeVisible();
    }
    await expect(editor.verdict).toHaveText("Proved");
  });

  await test.step("a faulty step and its fix", async () => {
    const row = editor.picture.locator('[data-kind="tick"][data-time="7"]');
    const hands = [
      () => editor.dragInTime("s3", 7),
      () => editor.drag(editor.part("step", "s3"), () => centreOf(row)),
      () => editor.drag(editor.part("step", "s3"), () => centreOf(row.locator("text"))),
      () =>
        editor.drag(editor.part("step", "s3"), async ({ x }) => {
          const { y = 0, height = 0 } = (await row.boundingBox()) ?? {};
          return { x: x - 60, y: y + height - 2 };
        }),
    ];
    for (const drag of hands) {
      await drag();
      await expect(editor.field("At")).toHaveValue("7");
      await expect(editor.verdict).toHaveText("Failed");
      await editor.button(/^Fix: /, page.getByRole("region", { name: "Problem in s3" })).click();
      await expect(editor.verdict).toHaveText("Proved");
    }
  });

  await test.step("a promise that is false", async () => {
    await editor.view("Contracts");
    await editor.field("Duration").fill("7");
    await expect(page.locator(".strip").getByText("Proved")).toBeHidden();
    await editor.view("Proof");
    await editor.button("Counterexample").click();
    const dialog = page.getByRole("dialog", { name: "closesInTime does not hold" });
    await expect(dialog).toContainText("duration 8");
    await expect(dialog.getByRole("rowheader", { name: "Motor.position" })).toBeVisible();
    await expectAccessible(page);
    await editor.button(/^Fix: /, dialog).click();
    await expect(editor.verdict).toHaveText("Proved");
  });

  await test.step("a value gets another name", async () => {
    await editor.view("Data types");
    await editor.field("Values of Barrier.Position").click();
    for (const key of ["End", "Backspace", "Backspace", "Backspace", "Backspace"]) await page.keyboard.press(key);
    await type("Values of Barrier.Position", "Lowered");
    await expect.poll(() => editor.source()).toContain("Up | Lowered");
    expect(await editor.source()).not.toContain("Down");
    await page.goBack();
    await expect(editor.verdict).toHaveText("Proved");
  });

  await test.step("save and download", async () => {
    await editor.button("Save").click();
    await expect(editor.saveState).toHaveText("Saved");
    expect(await editor.download("Isabelle theory")).toMatch(/theorem .*closesInTime/);
    expect(await editor.download("This chart")).toMatch(/<svg.*data-id="s3"/s);
    await expect(editor.text).toBeHidden();
    await page.getByRole("link", { name: "Level crossing" }).click();
    await expect(page.locator(".badge.proved").first()).toBeVisible();
  });
});

test("the guide leads from the home page to a first proof", async ({ page }) => {
  const editor = new Editor(page);
  const guide = page.getByRole("region", { name: "Guided first proof" });
  await page.goto("/");
  await editor.button("Guided first proof").click();

  await expect(guide).toContainText("Connect the brake");
  await editor.connect("Supervisor.demand", "Brake.demand");
  await expect(guide).toContainText("Open the proof");
  await editor.view("Proof");
  await expect(guide).toContainText("Click the trigger");
  await editor.pick("trigger", "stop");
  for (const component of ["Reader", "Supervisor", "Brake"]) {
    await expect(guide).toContainText(new RegExp(`onto (the lifeline of )?${component}`));
    await editor.dragHandleTo(component);
  }
  await expect(editor.verdict).toHaveText("Proved");
  await editor.button("Save").click();
  await expect(guide).toContainText("That was your first proof");
});
