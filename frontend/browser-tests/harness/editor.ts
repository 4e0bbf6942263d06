import { type APIRequestContext, expect, type Locator, type Page } from "@playwright/test";
import { createArchitecture } from ".";

interface Point {
  x: number;
  y: number;
}

/** The editor as a user handles it. */
export class Editor {
  readonly panel: Locator;
  readonly picture: Locator;
  readonly verdict: Locator;
  readonly text: Locator;
  readonly saveState: Locator;

  constructor(readonly page: Page) {
    this.panel = page.getByRole("complementary", { name: "Details" });
    this.picture = page.locator("main").getByRole("application").first();
    this.verdict = page.getByRole("status", { name: "Verdict" });
    this.text = page.getByRole("textbox", { name: "Model text" });
    this.saveState = page.getByRole("status", { name: "Save state" });
  }

  /** Stores a model and opens it. Returns the address of its source in the API. */
  async open(api: APIRequestContext, source: string, fragment = ""): Promise<string> {
    const id = await createArchitecture(api, source);
    await this.page.goto(`/architectures/${id}/edit${fragment}`);
    await this.settled();
    return `/api/v1/architectures/${id}/source`;
  }

  /** Waits until the views show the text as it is now. */
  async settled(): Promise<void> {
    await expect(this.page.locator("main[data-drawn]")).toBeVisible();
  }

  button(name: string | RegExp, within: Locator | Page = this.page): Locator {
    return within.getByRole("button", { name, exact: true });
  }

  field(name: string): Locator {
    return this.page.getByLabel(name, { exact: true });
  }

  async view(name: "Architecture" | "Data types" | "Contracts" | "Proof"): Promise<void> {
    await this.button(name, this.page.getByRole("navigation", { name: "Views" })).click();
  }

  /** The main shape of a part of the picture. */
  part(kind: string, id: string): Locator {
    return this.picture.locator(`[data-kind="${kind}"][data-id="${id}"] .shape`).first();
  }

  get steps(): Locator {
    return this.picture.locator('[data-kind="step"]');
  }

  /** The middle of a part; of a component, its name, since its middle may belong to a port. */
  pointOn(kind: string, id: string): Promise<Point> {
    const part = this.part(kind, id);
    return centreOf(kind === "component" ? part.locator("..").locator("text").first() : part);
  }

  async pick(kind: string, id: string): Promise<void> {
    const { x, y } = await this.pointOn(kind, id);
    await this.page.mouse.click(x, y);
  }

  /** With a real pointer. The target is looked for once the drag is under way, since ghost lifelines appear only then. */
  async drag(from: Locator, to: (start: Point) => Promise<Point>): Promise<void> {
    const { mouse } = this.page;
    const start = await centreOf(from);
    await mouse.move(start.x, start.y);
    await mouse.down();
    await mouse.move(start.x + 3, start.y + 6);
    const end = await to(start);
    await mouse.move(end.x, end.y, { steps: 4 });
    await mouse.up();
  }

  connect(output: string, input: string): Promise<void> {
    return this.drag(this.part("port", output), () => centreOf(this.part("port", input)));
  }

  /** Drags the selected trigger's or step's handle onto a component's lifeline, drawn or ghost. */
  dragHandleTo(component: string): Promise<void> {
    const ghost = this.page.locator(`[data-ghost][data-lane="${component}"]`);
    return this.drag(this.button(/^Next step from /), async ({ y }) => {
      const target = await centreOf(this.part("lifeline", component).or(ghost));
      return (await ghost.count()) > 0 ? target : { x: target.x, y: y + 30 };
    });
  }

  /** Drags a step onto the row of another time. */
  dragInTime(step: string, to: number): Promise<void> {
    return this.drag(this.part("step", step), async ({ x }) => ({ x, y: await this.yOf(to) }));
  }

  private yOf(time: number): Promise<number> {
    return this.picture
      .locator(`[data-kind="tick"][data-time="${time}"]`)
      .first()
      .evaluate(
        (tick: SVGGElement) =>
          new DOMPoint(0, Number(tick.dataset.y)).matrixTransform(tick.getScreenCTM() ?? undefined).y,
      );
  }

  /** The text as the download gives it. */
  source(): Promise<string> {
    return this.download("Model");
  }

  async download(what: string): Promise<string> {
    await this.button("Download").click();
    const [download] = await Promise.all([
      this.page.waitForEvent("download"),
      this.button(new RegExp(`^${what} `)).click(),
    ]);
    return Buffer.concat(await (await download.createReadStream()).toArray()).toString();
  }

  /** Selects the first occurrence of some words in the text pane, through its search. */
  async selectText(words: string, where: "from the top" | "from the cursor" = "from the top"): Promise<void> {
    await this.text.focus();
    if (where === "from the top") await this.page.keyboard.press("ControlOrMeta+Home");
    await this.page.keyboard.press("ControlOrMeta+f");
    await this.page.getByRole("textbox", { name: "Find", exact: true }).fill(words);
    for (const key of ["End", "Enter", "Escape"]) await this.page.keyboard.press(key);
    await expect(this.text).toBeFocused();
  }
}

export async function centreOf(locator: Locator): Promise<Point> {
  await expect(locator).toBeAttached();
  return locator.evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return { x: x + width / 2, y: y + height / 2 };
  });
}
