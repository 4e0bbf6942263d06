// How long an edit takes to show its verdict and its picture. Run: APML_MODEL=path/to/a.pmodel npm run benchmark
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Page } from "@playwright/test";
import { expect, flatDoorsPath, test } from "../browser-tests/harness";
import { Editor } from "../browser-tests/harness/editor";
import type { Checked } from "../src/editor/protocol";

const model = process.env.APML_MODEL ? resolve(process.env.INIT_CWD ?? ".", process.env.APML_MODEL) : flatDoorsPath;
const rounds = Number(process.env.APML_ROUNDS ?? 40);
const warmUpRounds = Math.ceil(rounds / 4);
const goalMs = 200;

/**
 * From the time stamp of the last key press or release of the pointer, to the end of the first frame painted after
 * the views show the changed text. Both ends are read in the page.
 */
async function timed(page: Page, edit: () => Promise<void>): Promise<number> {
  const watch = await page.evaluateHandle(() => ({
    elapsed: new Promise<number>((done) => {
      const main = document.querySelector("main") ?? document.body;
      const listening = new AbortController();
      let last = 0;
      for (const type of ["keydown", "pointerup"]) {
        addEventListener(type, (event) => (last = event.timeStamp), { capture: true, signal: listening.signal });
      }
      const observer = new MutationObserver((changes) => {
        if (
          !main.hasAttribute("data-drawn") ||
          !changes.some(({ target }) => target === main || (target as Element).matches(".sheet"))
        )
          return;
        observer.disconnect();
        listening.abort();
        requestAnimationFrame(() => setTimeout(() => done(performance.now() - last)));
      });
      observer.observe(main, { attributeFilter: ["data-drawn"] });
      observer.observe(main.querySelector(".sheet") ?? main, { childList: true });
    }),
  }));
  await edit();
  return watch.evaluate(({ elapsed }) => elapsed);
}

function summary(times: number[]) {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share: number) => Math.round(sorted[Math.ceil(share * sorted.length) - 1] ?? Number.NaN);
  const within = Math.floor((1000 * times.filter((time) => time <= goalMs).length) / times.length) / 10;
  return {
    edits: times.length,
    "median ms": at(0.5),
    "95% ms": at(0.95),
    "worst ms": at(1),
    [`% within ${goalMs} ms`]: within,
  };
}

test("edits of the longest proof and of the diagram", async ({ page, api }) => {
  const source = `${readFileSync(model, "utf8")}\n// `;
  const { outline }: Checked = await (
    await api.post("/editor/check", { data: { source, picture: { kind: "none" } } })
  ).json();
  const [goal] = outline.contracts
    .filter(({ verdict }) => verdict === "proved")
    .toSorted((a, b) => b.steps.length - a.steps.length);
  const steps = goal?.steps.filter(({ scope, from, to }) => scope === "" && from === to) ?? [];
  if (!goal || steps.length === 0) throw new Error(`${model} has no proved contract with steps.`);

  const editor = new Editor(page);
  const { keyboard } = page;
  const times = new Map<string, number[]>();
  await editor.open(api, source, `#/proof/${goal.id}`);

  for (let round = -warmUpRounds; round < rounds; round++) {
    const measure = async (kind: string, edit: () => Promise<void>) => {
      const time = await timed(page, edit);
      if (round >= 0) times.set(kind, [...(times.get(kind) ?? []), time]);
    };
    const undo = async () => {
      await editor.button("Undo").click();
      await editor.settled();
    };
    const step = steps.at(round % steps.length) ?? steps[0];
    const component = outline.components.at(round % outline.components.length);
    if (!step || !component) return;
    const select = () =>
      editor.picture
        .press("Escape")
        .then(() => editor.button(new RegExp(`^(Faulty ?)?${step.id} `), editor.panel).click());

    // A comment that grows makes each text new, so that no answer comes from the server's cache of texts.
    const renew = async () => {
      await editor.button("Text").click();
      await editor.text.press("ControlOrMeta+End");
      await keyboard.type("-");
      await editor.settled();
    };
    const renewAndSelect = async () => {
      await renew();
      await editor.button("Close the text").click();
      await select();
    };

    await renew();
    await select();
    await editor.selectText(`at ${step.to}`, "from the cursor");
    await keyboard.press("ArrowRight");
    await measure("a keystroke in a step's text", () => keyboard.press("0"));
    await undo();
    await editor.button("Close the text").click();

    await select();
    await editor.field("At").focus();
    await measure("a keystroke in a step's panel", () => keyboard.press("ArrowUp"));
    await undo();

    await select();
    await measure("a step dropped at another time", () => editor.dragInTime(step.id, step.to - 1));
    await renewAndSelect();
    await measure("a fix", () =>
      editor
        .button(/^Fix: /, editor.panel)
        .first()
        .click(),
    );
    await expect(editor.verdict).toHaveText("Proved");

    await editor.view("Architecture");
    await expect(editor.part("component", component.id)).toBeAttached();
    await editor.button(new RegExp(`^${component.id}( |$)`), editor.panel).click();
    await editor.field("Name of the new input").fill(`added${round + warmUpRounds}`);
    await measure("a port added to the diagram", () => keyboard.press("Enter"));
    await undo();
    await editor.view("Proof");
    await expect(editor.steps.first()).toBeAttached();
  }

  console.log(`${model}: ${outline.components.length} components; ${goal.id} has ${goal.steps.length} steps`);
  console.table(
    Object.fromEntries(
      [...times, ["all", [...times.values()].flat()] as const].map(([kind, list]) => [kind, summary([...list])]),
    ),
  );
});
