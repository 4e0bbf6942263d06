import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Page } from "@playwright/test";
import { getDocumentProxy } from "unpdf";
import { createArchitecture, example, expect, expectAccessible, test } from "./harness";

/** `size` is in points, as it comes out on paper. */
interface PrintedText {
  text: string;
  size: number;
  isOnPaper: boolean;
}

async function print(page: Page): Promise<PrintedText[][]> {
  const pdf = await getDocumentProxy(new Uint8Array(await page.pdf({ preferCSSPageSize: true })));
  const pages: PrintedText[][] = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const sheet = await pdf.getPage(number);
    const [, , width = 0, height = 0] = sheet.view;
    expect([width, height].map((side) => Math.round((side / 72) * 25.4)).sort()).toEqual([210, 297]);
    const { items } = await sheet.getTextContent();
    pages.push(
      items.flatMap((item) => {
        if (!("str" in item) || item.str.trim() === "") return [];
        const [, , skew, size, x, y] = item.transform;
        const isOnPaper = x > 20 && x + item.width < width - 20 && y > 10 && y < height - 10;
        return [{ text: item.str, size: Math.hypot(skew, size), isOnPaper }];
      }),
    );
  }
  return pages;
}

const smallest = (pages: PrintedText[][]) => Math.min(...pages.flat().map(({ size }) => size));
const wordsOn = (texts: PrintedText[] = []) => texts.map(({ text }) => text.replaceAll(" ", "")).join("");

const stages = Array.from({ length: 18 }, (_, index) => `Wayside_Telegram_Forwarding_Unit_${index + 1}`);
const [input, output] = ["receivedMovementAuthority", "forwardedMovementAuthority"];

/** A chain with long names, whose diagram, chart and proof table are each larger than a page. */
const longChain = `Pattern Chain {
  CTypes { ${stages.map(
    (stage) => `CType ${stage} {
      InputPorts { InputPort ${input} (Type: int) } OutputPorts { OutputPort ${output} (Type: int) }
      Contracts { Contract forwardsTheAuthorityUnchanged {
        var x: int triggers { t: [${input} = x] } guarantee [${output} = x] duration 1 } } }`,
  )} }
  Connections { ${stages.slice(1).map((stage, at) => `link${at + 1}: (${stage}.${input}, ${stages[at]}.${output})`)} }
  Contracts { Contract authorityArrives {
    var v: int triggers { s0: [${stages[0]}.${input} = v] }
    guarantee [${stages.at(-1)}.${output} = v] duration ${stages.length}
    proof { ${stages.map(
      (stage, at) => `s${at + 1}: at ${at + 1} have [${stage}.${output} = v]
        from [s${at}${at > 0 ? ` with [link${at}]` : ""}] using ${stage}.forwardsTheAuthorityUnchanged`,
    )} } } } }`;

const models = {
  "a long chain": longChain,
  "very long names": readFileSync(
    resolve(import.meta.dirname, "../../backend/core/src/test/resources/charts/long-names.pmodel"),
    "utf8",
  ),
  "the platform doors": example("platform-doors.pmodel"),
};

for (const [name, model] of Object.entries(models)) {
  test(`the report on ${name} prints on A4 with no text under 7 pt, and the revision on every page`, async ({
    page,
    api,
  }) => {
    await page.goto(`/architectures/${await createArchitecture(api, model)}/report`);
    const fingerprint = await page.locator("header code").innerText();

    const pages = await print(page);

    expect(smallest(pages)).toBeGreaterThanOrEqual(7);
    expect(pages.flat().filter(({ isOnPaper }) => !isOnPaper)).toEqual([]);
    pages.forEach((texts, index) => {
      expect(wordsOn(texts)).toContain(`Revision1·SHA-256${fingerprint}`);
      expect(wordsOn(texts)).toContain(`Page${index + 1}of${pages.length}`);
    });
  });
}

test("large pictures go on over pages, and a proof's table breaks no name", async ({ page, api }) => {
  await page.goto(`/architectures/${await createArchitecture(api, longChain)}/report`);
  await expectAccessible(page);

  const pages = await print(page);

  const showing = (words: string) => pages.filter((texts) => wordsOn(texts).includes(words));
  expect(showing("Diagram,part").length).toBeGreaterThan(1);
  expect(showing("Sequencechart,part").length).toBeGreaterThan(1);
  for (const texts of showing("Sequencechart,part")) expect(wordsOn(texts)).toContain("Environment");
  const table = showing("Becauseof").flat();
  for (const stage of stages) expect(table.map(({ text }) => text.trim())).toContain(stage);
  expect(table.filter(({ text }) => text.includes("forwardsTheAuthorityUnchanged")).length).toBeGreaterThanOrEqual(
    stages.length,
  );
});

test("each section of the contents heads its own pages, and the proofs' tables break no word", async ({
  page,
  api,
}) => {
  await page.goto(`/architectures/${await createArchitecture(api, models["the platform doors"])}/report`);
  // An entry without a number is a part of the summary, and a page's head has no room for a description.
  const entries = await page.locator(".contents li:has(b:not(:empty))").allInnerTexts();
  const descriptions = await page.locator(".contents .description").allInnerTexts();
  const sections = entries.map((entry) => descriptions.reduce((rest, text) => rest.replace(text, ""), entry));

  const [, ...pages] = await print(page);

  const heads = sections.map((section) => section.replace(/,.*|\s/g, ""));
  const headOn = (texts: PrintedText[]) =>
    heads.find((head) => texts.some(({ text }) => text.replaceAll(" ", "") === head));
  expect([...new Set(pages.map(headOn))]).toEqual(heads);
  const tables = pages.filter((texts) => wordsOn(texts).includes("Becauseof"));
  expect(tables.length).toBeGreaterThanOrEqual(6);
  for (const texts of tables) expect(texts.some(({ text }) => text.includes("Component"))).toBe(true);
});

test("the measurement notices a page that the browser has shrunk to fit", async ({ page, api }) => {
  await page.goto(`/architectures/${await createArchitecture(api, example("redundant-adder.pmodel"))}/report`);
  await page.locator("h1").evaluate((heading) => heading.style.setProperty("width", "300mm"));

  expect(smallest(await print(page))).toBeLessThan(7);
});
