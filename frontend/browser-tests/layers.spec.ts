import { expect, expectAccessible, test } from "./harness";
import { centreOf, Editor } from "./harness/editor";

/** Three stages of two pumps each. The stage's contract has no proof yet. */
const pipeline = `Pattern Pipeline {
  InputPorts { InputPort supply (Type: int) }
  OutputPorts { OutputPort tap (Type: int) }
  CTypes {
    CType Pump {
      InputPorts { InputPort i (Type: int) }
      OutputPorts { OutputPort o (Type: int) }
      Contracts { Contract moves { var x: int triggers { t: i = x } guarantee o = x duration 1 } }
    },
    CType Stage {
      InputPorts { InputPort i (Type: int) }
      OutputPorts { OutputPort o (Type: int) }
      Components { intake: Pump, booster: Pump }
      Connections { enter: (intake.i, i), on: (booster.i, intake.o), leave: (o, booster.o) }
      Contracts { Contract lifts { var x: int triggers { t: i = x } guarantee o = x duration 2 } }
    },
    CType Station {
      InputPorts { InputPort i (Type: int) }
      OutputPorts { OutputPort o (Type: int) }
      Components { low: Stage, high: Stage }
      Connections { enter: (low.i, i), on: (high.i, low.o), leave: (o, high.o) }
    }
  }
  Components { station: Station, spare: Stage }
  Connections { feed: (station.i, supply), drain: (tap, station.o) }
}
`;

const chain = `Pattern Chain {
  CTypes {
    CType Pump {
      InputPorts { InputPort i (Type: int) }
      OutputPorts { OutputPort o (Type: int) }
      Contracts { Contract moves { var x: int triggers { t: i = x } guarantee o = x duration 1 } }
    }
  }
  Components { a: Pump, b: Pump, c: Pump }
  Connections { ab: (b.i, a.o), bc: (c.i, b.o) }
  Contracts {
    Contract flows { var x: int triggers { t: a.i = x } guarantee c.o = x duration 3
      proof {
        s1: at 1 have a.o = x from [t] using a.moves,
        s2: at 2 have b.o = x from [s1 with [ab]] using b.moves,
        s3: at 3 have c.o = x from [s2 with [bc]] using c.moves
      }
    }
  }
}
`;

test("a subsystem opens by pointer, button and key, and the breadcrumb and Back lead out", async ({ page, api }) => {
  const editor = new Editor(page);
  const crumbs = page.getByRole("navigation", { name: "Layers" });
  const expectTrail = (...names: string[]) => expect(crumbs.getByRole("listitem")).toHaveText(names);
  await editor.open(api, pipeline);
  await expect(crumbs).toBeHidden();

  const { x, y } = await editor.pointOn("component", "station");
  await page.mouse.dblclick(x, y);
  await expectTrail("Pipeline", "Station");
  await editor.pick("component", "high");
  await editor.button("Open the subsystem").click();
  await expectTrail("Pipeline", "Station", "Stage");
  await expect(page).toHaveURL(/#\/architecture\/Station\/Stage$/);
  await expect(crumbs).toContainText("changes 3 components");
  await expect(editor.part("component", "booster")).toBeVisible();
  await editor.pick("component", "booster");
  await expect(editor.field("Type name")).toHaveValue("Pump");
  await expect(editor.panel.getByRole("note")).toContainText("changes 6 components");
  await expectAccessible(page);

  await page.goBack();
  await expectTrail("Pipeline", "Station");
  await expect(editor.field("Component name")).toHaveValue("high");
  await editor.picture.press("Alt+ArrowDown");
  await expectTrail("Pipeline", "Station", "Stage");
  await page.reload();
  await expectTrail("Pipeline", "Station", "Stage");
  await editor.picture.press("Alt+ArrowUp");
  await expectTrail("Pipeline", "Station");
  await editor.button("Pipeline", crumbs).click();
  await expect(crumbs).toBeHidden();
  await expect(editor.field("Component name")).toHaveValue("station");

  await editor.field("Find a component or port").fill("boost");
  await expect(page.getByRole("option", { name: /^booster/ })).toContainText("in Stage");
  await page.keyboard.press("Enter");
  await expectTrail("Pipeline", "Stage");
  await expect(editor.field("Component name")).toHaveValue("booster");
});

test("a subsystem's goal is proved on the lifelines of its components", async ({ page, api }) => {
  const editor = new Editor(page);
  await editor.open(api, pipeline, "#/architecture/Stage");
  await editor.view("Proof");
  await expect(editor.field("Contract to prove")).toHaveValue("Stage.lifts");
  await editor.pick("trigger", "t");
  for (const [index, lane] of ["intake", "booster", "own outputs"].entries()) {
    await expect(page.locator(`[data-lane="${lane}"][data-fits]`)).toBeAttached();
    await editor.drag(editor.button(/^Next step from /), () => centreOf(page.locator(`[data-lane="${lane}"]`)));
    await expect(editor.panel.getByRole("heading", { name: `Step s${index + 1}` })).toBeVisible();
  }
  await expect(editor.verdict).toHaveText("Proved");

  await editor.pick("step", "s2");
  await expect(editor.field("Rationale")).toHaveValue("booster.moves");
  await editor.field("via intake.o → booster.i").uncheck();
  await expect(editor.verdict).toHaveText("Failed");
  await editor.field("via intake.o → booster.i").check();
  await expect(editor.verdict).toHaveText("Proved");

  await editor.button("Extract lemma").click();
  await editor.button("Extract").click();
  await expect(page.getByText("lemma1 is now a lemma, proved and")).toBeVisible();
  await editor.button("Clear proof").click();
  await expect(editor.verdict).toHaveText("Open");
  await editor.button("Finish proof").click();
  await expect(editor.verdict).toHaveText("Proved");
  await editor.view("Architecture");
  await expect(editor.part("component", "intake")).toBeVisible();
});

test("components are grouped with their proof, and a refusal stays in the dialog", async ({ page, api }) => {
  const editor = new Editor(page);
  await editor.open(api, chain);
  await editor.pick("component", "a");
  await page.keyboard.down("Shift");
  await editor.pick("component", "b");
  await page.keyboard.up("Shift");
  await editor.button("Group into a subsystem").click();
  const dialog = page.getByRole("dialog", { name: "Group into a subsystem" });
  await expect(editor.field("Name of the subsystem")).toBeFocused();
  await page.keyboard.type("Pump");
  await page.keyboard.press("Enter");
  await expect(dialog.getByRole("alert")).toContainText("already");
  await editor.field("Name of the subsystem").fill("Pair");
  await page.keyboard.press("Enter");
  await expect(dialog).toBeHidden();
  await expect(editor.picture.locator('[data-kind="component"]')).toHaveCount(2);
  await expect(page.getByText("2 of 2 proved", { exact: true })).toBeVisible();

  await editor.button("Open the subsystem").click();
  await expect(editor.part("component", "b")).toBeVisible();
  await page.keyboard.press("ControlOrMeta+z");
  await expect(editor.picture.locator('[data-kind="component"]')).toHaveCount(3);
  expect(await editor.source()).toBe(chain);
});

test("a component becomes a subsystem, and ports are led to its border", async ({ page, api }) => {
  const editor = new Editor(page);
  await editor.open(api, chain);
  await editor.button("Add component").click();
  await editor.field("Name of the new component").fill("Filter");
  await page.keyboard.press("Enter");
  await editor.button("Make a subsystem").click();
  await expect(page).toHaveURL(/#\/architecture\/Filter$/);
  await editor.button("Add component").click();
  await editor.field("Its type").selectOption("Pump");
  await editor.button("Add").click();
  await expect(editor.panel.getByRole("note")).toContainText("changes 4 components");
  await editor.drag(editor.part("port", "pump.o"), async () => {
    const band = await editor.picture.locator("[data-border] > .shape").boundingBox();
    return band ? { x: band.x + band.width - 12, y: band.y + band.height / 2 } : { x: 0, y: 0 };
  });
  await expect(editor.part("port", "o")).toBeVisible();
  await editor.picture.press("Escape");
  await editor.field("Type of the new own input").selectOption("nat");
  await editor.field("Name of the new own input").fill("raw");
  await page.keyboard.press("Enter");
  await editor.connect("raw", "o");
  await expect(page.getByRole("alert").filter({ hasText: "already fed by pump.o" })).toBeVisible();
  await editor.connect("raw", "pump.i");
  await expect(editor.picture.locator('[data-kind="connection"]')).toHaveCount(2);

  await editor.pick("component", "pump");
  await editor.picture.press("Delete");
  await expect(editor.picture.locator('[data-kind="connection"]')).toHaveCount(0);
  await expect(page.getByText("1 of 1 proved", { exact: true })).toBeVisible();
});
