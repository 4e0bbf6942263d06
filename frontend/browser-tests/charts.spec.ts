import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { createArchitecture, expect, test } from "./harness";
import { illegibleTexts } from "./harness/legibility";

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
