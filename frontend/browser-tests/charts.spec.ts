import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { createArchitecture, expect, test } from "./harness";
import { Editor } from "./harness/editor";
import { illegibleTexts } from "./harness/legibility";
import { provedRelay } from "./models";

const model = readFileSync(
  resolve(import.meta.dirname, "../../backend/core/src/test/resources/charts/long-names.pmodel"),
  "utf8",
);
const lemma = "approachingTrainLeadsToLoweringCommand";
const withCases = "driverSeesProtectedAspectWhateverTheOilTemperatureAndTheLight";
const contracts = [
  lemma,
  withCases,
  "proofWithASlipInEveryStep",
  "halfDoneWithALongWait",
  "LX_Trackside_Axle_Counter_Evaluation_Unit.announcesTrainAfterDebouncedWheelPulses",
];

test("long names neither overlap nor are clipped, in a page and as a file", async ({ page, api }) => {
  const id = await createArchitecture(api, model);
  const pictures = [
    { inPage: "", asFile: "/diagram.svg" },
    ...contracts.map((name) => ({ inPage: `/contracts/${name}`, asFile: `/contracts/${name}/chart.svg` })),
  ];

  // A page brings its own typeface; a file makes do with one of the system's.
  for (const { inPage, asFile } of pictures) {
    await page.goto(`/architectures/${id}${inPage}`);
    await page.evaluate(() => document.fonts.load('12px "Inter Variable"'));
    const picture = page.locator(".picture > svg");
    expect(await picture.locator("text").count()).toBeGreaterThan(10);
    expect(await picture.evaluate(illegibleTexts), inPage).toEqual([]);

    await page.setContent(await (await api.get(`/api/v1/architectures/${id}${asFile}`)).text());
    await page.evaluate(() =>
      document.querySelector("svg")?.setAttribute("font-family", "Helvetica, Arial, 'Liberation Sans'"),
    );
    expect(await page.locator("svg").evaluate(illegibleTexts), asFile).toEqual([]);
  }
});

test("the measurement notices text that does not fit", async ({ page, api }) => {
  await page.goto(`/architectures/${await createArchitecture(api, model)}/contracts/${lemma}`);
  const picture = page.locator(".picture > svg");
  await picture.evaluate((svg) => svg.setAttribute("font-size", "18"));

  const faults = (await picture.evaluate(illegibleTexts)).join("\n");

  for (const fault of ["is clipped", "leaves its box", "overlaps", "touches"]) expect(faults).toContain(fault);
});

test("a reference box leads to the proof of its lemma", async ({ page, api }) => {
  await page.goto(`/architectures/${await createArchitecture(api, model)}/contracts/${withCases}`);

  await page.locator(`[data-lemma=${lemma}] .shape`).click({ position: { x: 8, y: 26 } });

  await expect(
    page
      .getByRole("heading", { level: 1 })
      .or(page.getByRole("heading", { level: 2 }))
      .filter({ hasText: lemma }),
  ).toBeVisible();
  await expect(page.locator("[data-kind=step][data-id=voted]")).toBeVisible();
});

test("a step can be dragged to each time of a folded stretch", async ({ page, api }) => {
  const editor = new Editor(page);
  await editor.open(api, provedRelay.replace("duration 3", "duration 20"), "#/proof/relays");
  const row = async (time: number) => {
    const box = await editor.picture.locator(`[data-kind=tick][data-time="${time}"] rect`).boundingBox();
    return { top: box?.y ?? 0, bottom: (box?.y ?? 0) + (box?.height ?? 0) };
  };
  await expect(editor.picture.locator("[data-kind=tick]")).toHaveText(["0", "1", "2", "3", "20"]);
  const [top, bottom] = [(await row(3)).bottom, (await row(20)).top];
  const { x, y } = await editor.pointOn("step", "s2");

  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x, y + 30);
  const reached = new Map<number, number>();
  for (let height = Math.floor(top); height <= bottom; height++) {
    await page.mouse.move(x, height);
    reached.set(Number((await page.locator(".drag-label").innerText()).match(/\d+$/)), height);
  }
  await page.mouse.move(x, reached.get(11) ?? 0);
  await page.mouse.up();

  expect([...reached.keys()]).toEqual(expect.arrayContaining(Array.from({ length: 16 }, (_, index) => 4 + index)));
  await expect(editor.field("At")).toHaveValue("11");
});
