import { expect, test } from "./harness";
import { Editor } from "./harness/editor";

test("a 2-out-of-3 brake is built and proved without typing anything twice", async ({ page }) => {
  test.slow();
  const editor = new Editor(page);
  const typed = { names: [] as string[], statements: [] as string[] };
  const name = (label: string, words: string) => {
    typed.names.push(words);
    return editor.field(label).fill(words);
  };
  /** A condition or a value. */
  const state = (label: string, words: string) => {
    typed.statements.push(words);
    return editor.field(label).fill(words);
  };
  const enter = () => page.keyboard.press("Enter");
  const wires = editor.picture.locator('[data-kind="connection"]');
  const wire = async (how: () => Promise<void>) => {
    const before = await wires.count();
    await how();
    await expect(wires).toHaveCount(before + 1);
  };
  const addPort = async (component: string, direction: "input" | "output", port: string, sort: string) => {
    await editor.field(`Type of the new ${direction}`).selectOption(sort);
    await name(`Name of the new ${direction}`, port);
    await enter();
    await expect(editor.part("port", `${component}.${port}`)).toBeVisible();
  };
  const addComponent = async (component: string, type?: string) => {
    await editor.button("Add component").click();
    if (type) await editor.field("Its type").selectOption(type);
    await name("Name of the new component", component);
    await enter();
    await expect(editor.field("Component name")).toHaveValue(component);
  };
  const leadOut = (port: string) =>
    wire(async () => {
      await editor.pick("port", port);
      await editor.button("Lead it to the border").click();
    });
  const beginContract = async (owner: string, contract: string, trigger: string) => {
    await editor.button("New contract").click();
    await name("Contract name", contract);
    await editor.field("Kept by").selectOption({ label: owner });
    await state("Condition of trigger 1", trigger);
  };
  const endContract = async (id: string, guarantee: string, duration?: string) => {
    await state("Guarantee", guarantee);
    if (duration) await state("Duration", duration);
    await editor.button("Add contract").click();
    await expect(editor.panel.getByRole("heading", { name: `Contract ${id}` })).toBeVisible();
  };

  await test.step("one sensor type, used three times", async () => {
    await page.goto("/");
    await name("Name of a new architecture", "Overspeed brake");
    await editor.button("New architecture").click();
    await name("Name of the new component", "front");
    await name("Name of its type", "Sensor");
    await enter();
    await addPort("front", "input", "speed", "real");
    await addPort("front", "input", "healthy", "bool");
    await addPort("front", "output", "over", "bool");
    for (const sensor of ["middle", "rear"]) await addComponent(sensor, "Sensor");
    await expect(editor.panel.getByRole("note")).toContainText("changes 3 components");
  });

  await test.step("the voter and the brake", async () => {
    await addComponent("Voter");
    await addPort("Voter", "output", "trip", "bool");
    await addComponent("Brake");
    await addPort("Brake", "input", "demand", "bool");
    await addPort("Brake", "output", "force", "nat");
    await wire(() => editor.connect("Voter.trip", "Brake.demand"));
    for (const sensor of ["front", "middle", "rear"])
      await wire(() => editor.drag(editor.part("port", `${sensor}.over`), () => editor.pointOn("component", "Voter")));
  });

  await test.step("one input feeds the three sensors", async () => {
    await leadOut("front.speed");
    for (const sensor of ["middle", "rear"]) await wire(() => editor.connect("speed", `${sensor}.speed`));
    for (const port of ["front.healthy", "middle.healthy", "rear.healthy", "Brake.force"]) await leadOut(port);
    await expect(editor.picture.locator('[data-kind="connection"][data-from="speed"]')).toHaveCount(3);
  });

  await test.step("the limit is one constant, and the vote one definition", async () => {
    await editor.view("Contracts");
    await beginContract("Sensor", "detects", "healthy and speed > limit");
    await editor.button("Make limit a constant").click();
    await state("Value of limit", "80.5");
    await enter();
    await expect(editor.field("Condition of trigger 1")).toBeFocused();
    await endContract("Sensor.detects", "over");

    await editor.view("Data types");
    await editor.button("Definition").click();
    await name("Name of the new definition", "most");
    await name("Parameters of the new definition", "x: bool, y: bool, z: bool");
    await state("Term of the new definition", "(x and y) or (x and z) or (y and z)");
    await editor.button("Add definition").click();
    await expect(editor.field("Name of Data.most")).toBeVisible();
  });

  await test.step("the other contracts, and the proof", async () => {
    await editor.view("Contracts");
    await beginContract("Voter", "votes", "most(over, over2, over3)");
    await endContract("Voter.votes", "trip");
    await beginContract("Brake", "applies", "demand");
    await endContract("Brake.applies", "force = 100", "2");
    await beginContract("The whole system", "stops", "speed > limit and most(healthy, middleHealthy, rearHealthy)");
    await endContract("stops", "force >= 75", "4");
    await editor.button("Prove it").click();
    await editor.button("Finish proof").click();
    await expect(editor.verdict).toHaveText("Proved");
    await expect(editor.button("No problems")).toBeVisible();
  });

  const numbers = typed.statements.flatMap((words) => words.match(/\b\d[\d.]*/g) ?? []);
  for (const all of [typed.names, typed.statements, numbers]) expect(all).toEqual([...new Set(all)]);
  const source = await editor.source();
  expect(source.match(/80\.5|CType Sensor|Contract detects/g)).toHaveLength(3);
  expect(source.match(/: Sensor\b/g)).toHaveLength(3);
});
