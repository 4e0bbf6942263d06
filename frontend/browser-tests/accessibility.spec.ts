import { expect, expectAccessible, test } from "./harness";
import { Editor } from "./harness/editor";
import { provedRelay } from "./models";

const model = provedRelay
  .replace("CTypes {", "DTSpec { DT Door ( Sort State = Open | Shut Predicate safe: State ) }\n  CTypes {")
  .replace("s2: at 3", "s2: at 2");

for (const colorScheme of ["light", "dark"] as const) {
  test(`axe finds nothing serious in any view of the editor, in ${colorScheme}`, async ({ page, api }) => {
    const editor = new Editor(page);
    const check = async () => {
      await expectAccessible(page);
      expect(await page.evaluate(() => [document.body.scrollWidth, document.body.scrollHeight])).toEqual([1280, 720]);
    };
    await page.emulateMedia({ colorScheme });
    await editor.open(api, model);
    await editor.pick("component", "Sensor");
    await editor.button(/error/).click();
    await check();
    await editor.button("Close the problems").click();

    await editor.view("Data types");
    await editor.button("Axiom").click();
    await check();

    await editor.view("Contracts");
    await expect(editor.part("trigger", "given")).toBeAttached();
    await check();

    await editor.view("Proof");
    await editor.pick("step", "s2");
    await editor.button("Text").click();
    await editor.button("Split into cases").click();
    await check();
  });
}
