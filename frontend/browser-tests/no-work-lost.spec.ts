import type { APIRequestContext } from "@playwright/test";
import { admin, expect, expectAccessible, signIn, test } from "./harness";
import { Editor } from "./harness/editor";
import { provedRelay } from "./models";

async function renameSensor(editor: Editor): Promise<void> {
  await editor.pick("component", "Sensor");
  await editor.field("Component name").fill("Probe");
  await editor.page.keyboard.press("Enter");
  await expect(editor.part("component", "Probe")).toBeVisible();
}
const renamed = (source: string) => source.replaceAll("Sensor", "Probe");

async function saveElsewhere(api: APIRequestContext, url: string, source: string): Promise<void> {
  const answer = await api.put(url, { data: source, headers: { "Content-Type": "text/plain", "If-Match": "*" } });
  expect(answer.ok()).toBe(true);
}

test("a draft survives a reload and a crash of the tab, and a save keeps the file's line ends", async ({
  context,
  api,
}) => {
  const source = provedRelay.replaceAll("\n", "\r\n");
  const first = new Editor(await context.newPage());
  const url = await first.open(api, source);
  await renameSensor(first);
  await first.page.reload();
  await expect(first.part("component", "Probe")).toBeVisible();

  await first.button("Add component").click();
  await first.field("Name of the new component").fill("Logger");
  await first.page.keyboard.press("Enter");
  await expect(first.part("component", "Logger")).toBeVisible();
  const [address, draft] = [first.page.url(), await first.source()];
  const devtools = await context.newCDPSession(first.page);
  const crashed = first.page.waitForEvent("crash");
  devtools.send("Page.crash").catch(() => {});
  await crashed;

  const second = new Editor(await context.newPage());
  await second.page.goto(address);
  await expect(second.saveState).toHaveText("Unsaved draft");
  await second.button("Save").click();
  await expect(second.saveState).toHaveText("Saved");
  expect(await (await api.get(url)).text()).toBe(draft);
  expect(draft).toContain("CType Probe {\r\n");
});

test("a draft that is too large for localStorage survives a reload too", async ({ page, api }) => {
  const editor = new Editor(page);
  await editor.open(api, provedRelay);
  await page.evaluate(() => {
    for (let size = 1 << 23; size > 8; size >>= 1) {
      try {
        localStorage.setItem(`filler ${size}`, "x".repeat(size));
      } catch {
        // Full at this size; a smaller piece may still fit.
      }
    }
  });
  await renameSensor(editor);
  await expect(editor.saveState).toHaveText("Unsaved draft");
  await page.reload();
  await expect(editor.part("component", "Probe")).toBeVisible();
  expect(await page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes("draft")))).toEqual([]);
});

test("when someone else saved first, the difference is shown and both sides are merged", async ({ page, api }) => {
  const editor = new Editor(page);
  const url = await editor.open(api, provedRelay);
  await renameSensor(editor);
  const theirs = provedRelay.replace("Pattern Relay", "Pattern Gauge").replace("CType Sensor {", "CType Feeler {");
  await saveElsewhere(api, url, theirs);

  await editor.button("Save").click();
  const dialog = page.getByRole("dialog", { name: "Someone else saved first" });
  await expect(dialog.getByRole("region", { name: "Their changes" }).getByRole("insertion").first()).toHaveText(
    "Pattern Gauge {",
  );
  await expect(dialog).toContainText("admin saved revision 2.");
  await expect(editor.button("Merge and save")).toBeDisabled();
  await expectAccessible(page);
  expect(await (await api.get(url)).text()).toBe(theirs);

  // A reload in the middle loses neither the draft nor the knowledge of the other revision.
  await page.reload();
  await editor.button("Compare and merge").click();
  await dialog.getByRole("radio", { name: "Keep theirs" }).check();
  await editor.button("Merge and keep editing").click();
  // Undoing the merge must not let a save pass over their revision.
  await editor.button("Undo").click();
  await editor.button("Save").click();
  await dialog.getByRole("radio", { name: "Keep mine" }).check();
  await editor.button("Merge and save").click();
  await expect(editor.saveState).toHaveText("Saved");
  expect(await (await api.get(url)).text()).toBe(renamed(provedRelay).replace("Pattern Relay", "Pattern Gauge"));
});

async function addComponent(editor: Editor, name: string): Promise<void> {
  await editor.button("Add component").click();
  await editor.field("Name of the new component").fill(name);
  await editor.page.keyboard.press("Enter");
  await expect(editor.part("component", name)).toBeVisible();
}

test("two tabs each add a component, and both are saved without a question", async ({ page, context, api }) => {
  const [first, second] = [new Editor(page), new Editor(await context.newPage())];
  const url = await first.open(api, provedRelay);
  await second.page.goto(page.url());
  await addComponent(first, "Logger");
  await addComponent(second, "Horn");
  await first.button("Save").click();
  await expect(first.saveState).toHaveText("Saved");

  await second.button("Save with a note, or discard").click();
  await second.field("What changed, for the history").fill("Sound it");
  await second.button("Save revision").click();

  await expect(second.saveState).toHaveText("Saved");
  await expect(second.page.getByRole("status", { name: "Notice" })).toContainText("Merged with revision 2");
  const saved = await (await api.get(url.replace("/source", ""))).json();
  expect(saved).toMatchObject({ revision: 3, message: "Sound it", tally: { errors: 0, proved: 1 } });
  expect(await (await api.get(url)).text()).toMatch(/Takes the reading.*CType Logger.*CType Horn/s);

  // Undoing back through the merge takes away my component, and never theirs.
  for (const name of ["Logger", "Horn"]) {
    await second.button("Undo").click();
    await expect(second.part("component", name)).toHaveCount(0);
  }
  await second.button("Save").click();
  await expect(second.saveState).toHaveText("Saved");
  const text = await (await api.get(url)).text();
  expect([text.includes("Logger"), text.includes("Horn")]).toEqual([true, false]);
});

test("a merge that does not parse, or brings an error, is not saved unasked", async ({ page, api }) => {
  const editor = new Editor(page);
  const dialog = page.getByRole("dialog", { name: "Someone else saved first" });
  const cases = [
    ["Pattern Relay {", "Pattern Relay", "The merged text has a syntax error"],
    ["wire: (", "spare: (Sensor.level, Display.shown),\n    wire: (", "1 error that neither side had"],
  ] as const;
  for (const [before, after, warning] of cases) {
    const url = await editor.open(api, provedRelay);
    await renameSensor(editor);
    const theirs = provedRelay.replace(before, after);
    await saveElsewhere(api, url, theirs);

    await editor.button("Save").click();

    await expect(dialog.getByRole("alert")).toContainText(warning);
    await expect(editor.button(/^Merge and save/)).toBeEnabled({ enabled: !warning.includes("syntax") });
    await editor.button("Merge and keep editing").click();
    await expect(editor.saveState).toHaveText("Unsaved draft");
    expect(await (await api.get(url)).text()).toBe(theirs);
  }
});

test("the home page marks the architectures that have a draft", async ({ page, api }) => {
  const editor = new Editor(page);
  await editor.open(api, provedRelay);
  await editor.open(api, provedRelay);
  const address = page.url();
  await renameSensor(editor);
  await page.goto("/");
  const marks = page.getByRole("link", { name: "Unsaved draft" });
  await expect(marks).toHaveCount(1);
  await expectAccessible(page);

  await marks.click();
  await expect(page).toHaveURL(address);
  await editor.button("Save").click();
  await expect(editor.saveState).toHaveText("Saved");
  await page.goto("/", { waitUntil: "networkidle" });
  await expect(marks).toHaveCount(0);
});

test("work goes on while the server is away, and after the login has expired", async ({ page, context, api }) => {
  const editor = new Editor(page);
  const url = await editor.open(api, provedRelay);
  await editor.button("Text").click();
  await editor.selectText("Takes the reading");

  await context.setOffline(true);
  await page.keyboard.insertText("Written offline");
  await editor.button("Save").click();
  await expect(page.getByRole("alert")).toContainText("Not saved. The server cannot be reached.");

  await context.clearCookies();
  await context.setOffline(false);
  await page.getByRole("link", { name: "Sign in again" }).click();
  await signIn(page, admin);
  await editor.button("Save").click();
  await expect(editor.saveState).toHaveText("Saved");
  expect(await (await api.get(url)).text()).toBe(provedRelay.replace("Takes the reading", "Written offline"));
});

test("a slow answer to a graphical edit does not overwrite what was typed meanwhile", async ({ page, api }) => {
  const editor = new Editor(page);
  await editor.open(api, provedRelay);
  await editor.button("Text").click();
  let release = () => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  await page.route("**/editor/edit", (route) => released.then(() => route.continue()));

  await editor.pick("component", "Sensor");
  await editor.field("Component name").fill("Probe");
  await Promise.all([page.waitForRequest("**/editor/edit"), page.keyboard.press("Enter")]);
  await editor.selectText("Takes the reading");
  await page.keyboard.insertText("Typed meanwhile, and longer");
  release();

  await expect(editor.text).toContainText("CType Probe");
  expect(await editor.source()).toBe(renamed(provedRelay).replace("Takes the reading", "Typed meanwhile, and longer"));
});
