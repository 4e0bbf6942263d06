import { expect, expectAccessible, test } from "./harness";
import { Editor } from "./harness/editor";

const tanks = `Pattern Tanks {
  DTSpec {
    DT Plant (
      Record Reading { level: real, valid: bool }
      Const full = 80.5, // litres
        lag = 2, drift: real
      Define high(r: Reading) = r.level > full
    )
  }
  CTypes {
    CType Valve {
      InputPorts { InputPort seen (Type: Reading) }
      OutputPorts { OutputPort shut (Type: bool) }
      Contracts {
        Contract closes "SR-4: A full tank is shut off" {
          triggers { t: high(seen) }
          guarantee shut
          duration lag
        }
      }
    },
    CType Inlet {
      InputPorts { InputPort seen (Type: Reading) }
      OutputPorts { OutputPort shut (Type: bool) }
      Components { valve: Valve }
      Connections { enter: (valve.seen, seen), leave: (shut, valve.shut) }
    }
  }
  InputPorts { InputPort seen (Type: Reading) }
  Components { left: Valve, right: Valve, spare: Inlet }
  Connections { a: (left.seen, seen), b: (right.seen, seen), c: (spare.seen, seen) }
  Contracts {
    Contract safe "SR-1: No tank runs over" {
      triggers { t: seen.level > full }
      guarantee left.shut
      duration lag
      proof {
        s: at lag have left.shut from [t with [a]] using left.closes
      }
    },
    Contract early {
      triggers { t: seen.level > full + drift }
      guarantee left.shut
      duration lag
    }
  }
}
`;

const bare = `Pattern Bare {
  CTypes {
    CType Guard {
      InputPorts { InputPort speed (Type: real) }
      OutputPorts { OutputPort brake (Type: bool) }
    }
  }
}
`;

async function retype(editor: Editor, field: string, text: string): Promise<void> {
  await editor.field(field).fill(text);
  await editor.field(field).press("Enter");
}

function expectText(editor: Editor) {
  return expect.poll(() => editor.source());
}

test("constants, ranges, records and definitions are added, offered as sorts and deleted", async ({ page, api }) => {
  const editor = new Editor(page);
  await editor.open(api, bare);
  await editor.view("Data types");
  await retype(editor, "Name of the new data type", "D");
  const add = async (title: string, name: string, columns: Record<string, string>) => {
    const noun = title.toLowerCase();
    await editor.button(title).click();
    await editor.field(`Name of the new ${noun}`).fill(name);
    for (const [label, text] of Object.entries(columns)) await editor.field(`${label} of the new ${noun}`).fill(text);
    await editor.button(`Add ${noun}`).click();
    await expect(editor.field(`Name of D.${name}`)).toBeVisible();
  };
  await add("Constant", "top", { Value: "100" });
  await add("Constant", "gain", { Sort: "real" });
  await add("Range", "Percent", { "Lower end": "0", "Upper end": "top" });
  await add("Record", "Sample", { Fields: "load: Percent, valid: bool" });
  await add("Definition", "heavy", { Parameters: "s: Sample", Term: "s.valid and s.load * gain > 0.5" });
  await expectAccessible(page);
  const source = await editor.source();
  for (const line of [
    "Sort Percent = 0..top",
    "Record Sample { load: Percent, valid: bool }",
    "Const top = 100, gain: real",
    "Define heavy(s: Sample) = s.valid and s.load * gain > 0.5",
  ])
    expect(source).toContain(line);

  await editor.button("Delete D.heavy").click();
  await expectText(editor).not.toContain("Define");
  await editor.view("Contracts");
  await editor.button("New contract").click();
  await editor.button("Add variable").click();
  await expect(editor.field("Type of variable 1").locator("option")).toHaveText([
    "bool",
    "int",
    "nat",
    "real",
    "D.Percent",
    "D.Sample",
  ]);
});

test("every use follows a renamed constant, field or parameter, and the proof holds", async ({ page, api }) => {
  const editor = new Editor(page);
  await editor.open(api, tanks);
  await editor.view("Data types");
  await retype(editor, "Name of Plant.lag", "delay");
  await editor.field("Value of Plant.delay").fill("3");
  await editor.field("Value of Plant.full").fill("79.25");
  await retype(editor, "Fields of Plant.Reading", "height: real, valid: bool");
  await expect(editor.field("Term of Plant.high")).toHaveText("r.height > full");
  await retype(editor, "Parameters of Plant.high", "now: Reading");
  await expect(editor.field("Term of Plant.high")).toHaveText("now.height > full");

  const source = await editor.source();
  expect(source).not.toMatch(/lag|level/);
  for (const words of ["full = 79.25, // litres", "delay = 3", "duration delay", "s: at delay", "seen.height > full"])
    expect(source).toContain(words);
  await editor.view("Proof");
  await expect(editor.verdict).toContainText("Proved");
});

test("a new name becomes a constant, in a data type that is made for it, and the condition stays plain", async ({
  page,
  api,
}) => {
  const editor = new Editor(page);
  await editor.open(api, bare);
  await editor.view("Contracts");
  await editor.button("New contract").click();
  await editor.field("Contract name").fill("stops");
  await editor.field("Description").fill('SR-12: Stops "in time"');
  await editor.field("Condition of trigger 1").fill("speed > limit + margin");
  await expect(editor.button("Declare limit as any real")).toBeVisible();
  await editor.button("Make limit a constant").click();
  await retype(editor, "Value of limit", "80 km/h");
  await expect(editor.panel.getByRole("alert")).toContainText("cannot be read");
  await retype(editor, "Value of limit", "80.5");
  await expect(editor.field("Condition of trigger 1")).toBeFocused();
  await editor.button("Make margin a constant").click();
  await editor.button("Add constant").click();
  await editor.field("Guarantee").fill("brake");
  await editor.button("Add contract").click();

  await expectText(editor).toContain('Contract stops "SR-12: Stops \\"in time\\""');
  const source = await editor.source();
  for (const words of ["DT Data", "Const limit = 80.5, margin: real", "t1: speed > limit + margin"])
    expect(source).toContain(words);
});

test("a type's contract is listed once, tells its reach, and keeps its description and named times", async ({
  page,
  api,
}) => {
  await page.setViewportSize({ width: 1440, height: 900 });
  const editor = new Editor(page);
  await editor.open(api, tanks);
  await editor.view("Contracts");
  const list = page.getByRole("navigation", { name: "Contracts" });
  await expect(list.getByRole("button")).toHaveText([/^safe.*SR-1/, /^early/, /^closes.*SR-4/]);
  await list.getByRole("button", { name: "closes" }).click();
  await expect(editor.panel).toContainText("all 3 components of the type Valve");
  await expect(editor.field("Duration")).toHaveValue("lag");

  await editor.field("Condition of trigger 1").fill("high(seen) and seen.v");
  await page.keyboard.press("ArrowDown");
  await page.getByRole("option", { name: "seen.valid" }).click();
  await editor.field("Held until").fill("full");
  await expect(editor.panel.getByRole("alert")).toContainText("neither a whole number nor a constant");
  await editor.field("Held until").fill("lag");
  await expectText(editor).toMatch(
    /closes "SR-4: A full tank is shut off"[^}]*seen.valid during 0\.\.lag }\s*guarantee shut\s*duration lag/,
  );
  await expectAccessible(page);

  await editor.field("Duration").fill("2");
  await editor.field("Description").fill("");
  await expectText(editor).toMatch(/Contract closes {[^}]*}\s*guarantee shut\s*duration 2/);
});

test("a goal is made in a subsystem, in the names of that layer, and proved there", async ({ page, api }) => {
  const editor = new Editor(page);
  await editor.open(api, tanks);
  await editor.view("Contracts");
  await editor.button("New contract").click();
  await editor.field("Kept by").selectOption("Inlet");
  await editor.field("Contract name").fill("guards");
  await editor.field("Condition of trigger 1").fill("high(seen)");
  await editor.field("Guarantee").fill("shut");
  await editor.field("Duration").fill("lag");
  await editor.button("Add contract").click();
  await expect(editor.panel).toContainText("Inlet.guards");
  await editor.button("Prove it").click();
  await editor.button("Finish proof").click();
  await expect(editor.verdict).toContainText("Proved");
});

test("a step keeps the name of its time, and offers a new name as a constant", async ({ page, api }) => {
  const editor = new Editor(page);
  await editor.open(api, tanks);
  await editor.view("Proof");
  await editor.pick("step", "s");
  await expect(editor.field("At")).toHaveValue("lag");
  await editor.field("State").fill("left.shut and full > low");
  await expect(editor.button("Declare low as any real")).toBeVisible();
  await editor.button("Make low a constant").click();
  await retype(editor, "Value of low", "10");
  await expect(editor.verdict).toContainText("Proved");
  await expectText(editor).toContain("s: at lag have left.shut and full > low");
});

test("a run shows reals, records and unknown constants, and is tentative beside an error", async ({ page, api }) => {
  const editor = new Editor(page);
  await editor.open(api, tanks, "#/proof/early");
  await editor.button("Counterexample").click();
  const refuted = page.getByRole("dialog", { name: "early does not hold" });
  await expect(refuted).toContainText("drift");
  await expect(refuted).toContainText("Reading(…) gives level and valid.");
  await expect(refuted.getByRole("row", { name: /^seen/ }).first()).toContainText(/\d/);
  await expect(refuted.getByRole("note")).toBeHidden();

  await editor.open(api, tanks.replace("guarantee shut", "guarantee shutt"), "#/proof/early");
  await editor.button("Counterexample").click();
  const tentative = page.getByRole("dialog", { name: "It is not known whether early holds" });
  await expect(tentative.getByRole("note")).toContainText(/tentative.*Mend Valve.closes in line 17/);
  await expectAccessible(page);
});
