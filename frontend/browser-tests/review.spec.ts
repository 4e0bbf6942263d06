import type { Page } from "@playwright/test";
import { admin, createArchitecture, expect, expectAccessible, signIn, test } from "./harness";
import { Editor } from "./harness/editor";

const model = `Pattern Brake {
  CTypes {
    CType Sensor {
      InputPorts { InputPort speed (Type: int) }
      OutputPorts { OutputPort alarm (Type: bool) }
      Contracts { Contract watch { triggers { t: [speed > 80] } guarantee [alarm = true] duration 1 } }
    },
    CType Unit {
      InputPorts { InputPort order (Type: bool) }
      OutputPorts { OutputPort force (Type: int), OutputPort lamp (Type: bool) }
      Contracts {
        Contract halt { triggers { t: [order = true] } guarantee [force > 5] duration 2 },
        Contract glow { guarantee [lamp = true] duration 1 }
      }
    }
  }
  Connections { line: (Unit.order, Sensor.alarm) }
  Contracts {
    Contract stops {
      triggers { t: [Sensor.speed > 80] } guarantee [Unit.force > 0] duration 3
      proof {
        s1: at 1 have [Sensor.alarm = true] from [t] using Sensor.watch,
        s2: at 2 have [Unit.force > 0] from [s1 with [line]] using Unit.halt
      }
    }
  }
}`;

const remark = '<img src=x onerror="document.title=1"> This is a tick early.';

test("two people share, comment on a step, fix and approve, and the approval lapses", async ({
  page,
  browser,
  api,
}) => {
  const id = await createArchitecture(api, model);
  const review = `/architectures/${id}/review/stops`;
  const username = `reviewer-${id.slice(0, 8)}`;
  const context = await browser.newContext({ storageState: undefined });
  const reviewer = await context.newPage();

  await test.step("invite and share", async () => {
    await page.goto(`/architectures/${id}/sharing`);
    await page.getByLabel("Whom do you invite?").fill("The reviewer");
    await page.getByRole("button", { name: "Create invitation" }).click();
    await expectAccessible(page);
    await reviewer.goto(await page.getByLabel("Invitation link").inputValue());
    await expectAccessible(reviewer);
    await reviewer.getByLabel("Username").fill(username);
    await reviewer.getByLabel("Password").fill("a password for tests");
    await reviewer.getByRole("button", { name: "Create account" }).click();
    await expect(reviewer.getByRole("heading", { name: "Brake", exact: true })).toBeVisible();

    await page.goto(`/architectures/${id}/sharing`);
    await expect(page.getByRole("list", { name: "Members" })).toContainText(username);
    await page.getByLabel("Username").fill(username);
    await page.getByLabel("Role", { exact: true }).selectOption("editor");
    await page.getByRole("button", { name: "Share", exact: true }).click();
    await expect(page.getByRole("listitem").filter({ hasText: username }).locator(".badge")).toHaveText("editor");
  });

  await test.step("comment on a step of the chart", async () => {
    await reviewer.goto(review);
    await expect(reviewer.getByRole("button", { name: "Approve" })).toBeDisabled();
    await reviewer.locator('[data-kind="step"][data-id="s2"] .shape').first().click({ force: true });
    await reviewer.keyboard.type(remark);
    await reviewer.getByRole("button", { name: "Comment", exact: true }).click();
    await expect(reviewer.getByRole("link", { name: "1 open thread on step s2" })).toBeVisible();
  });

  await test.step("fix, reply and ask for a review", async () => {
    await openFromInbox(page, remark);
    await expect(page.getByRole("article").getByText(remark)).toBeVisible();
    await page.getByRole("link", { name: "Details" }).click();
    await expect(page.getByRole("link", { name: "1 open thread on step s2" })).toBeVisible();
    await page.getByRole("button", { name: "Apply fix" }).first().click();
    await page.getByRole("link", { name: "1 open thread on step s2" }).click();
    await expect(page.getByRole("article")).toContainText("edited since");
    await expect(page.getByText("Someone else must approve this")).toBeVisible();
    await expectAccessible(page);
    await page.getByRole("textbox", { name: "Reply" }).fill("Moved to time 3.");
    await page.getByRole("button", { name: "Resolve" }).click();
    await expect(page.getByText("resolved by admin")).toBeVisible();
    await expect(page.getByRole("link", { name: "1 open thread on step s2" })).toHaveCount(0);

    await page.getByRole("link", { name: "Request a review" }).click();
    await page.getByRole("button", { name: "Request review" }).click();
    await expect(page.getByText(`Waiting for ${username}`)).toBeVisible();
  });

  await test.step("approve, with a comment that is not sent yet", async () => {
    await openFromInbox(reviewer, "review requested");
    const comment = reviewer.getByRole("textbox", { name: "Comment" });
    await reviewer.getByLabel("Pick a step").selectOption("s1");
    await comment.fill("Is 80 the line speed?");
    await reviewer.getByRole("button", { name: "Approve" }).click();
    await expect(reviewer.getByText("approved", { exact: true })).toBeVisible();
    await expect(comment).toHaveValue("Is 80 the line speed?");
    await expect(comment).toHaveAccessibleDescription("Not sent yet.");

    await reviewer.getByRole("button", { name: "Comment", exact: true }).click();
    await expect(reviewer.getByRole("link", { name: "1 open thread on step s1" })).toBeVisible();
    await expect(comment).toHaveValue("");
  });

  await test.step("the editor shows the review, and warns before a save lapses the approval", async () => {
    const editor = new Editor(page);
    const warning = editor.button("Saving lapses 1 approval");
    const drawer = page.getByRole("region", { name: "Review", exact: true });
    await page.goto(`/architectures/${id}/edit#/proof/stops`);
    await editor.button("1 open thread on step s1").click();
    await expect(drawer).toContainText(`${username} approved revision 2`);
    await expect(drawer.getByRole("article")).toContainText("Is 80 the line speed?");
    await editor.button("Show s1", drawer).click();
    await expect(editor.field("At")).toHaveValue("1");
    await expect(warning).toHaveCount(0);

    await editor.field("Name").fill("seen");
    await page.keyboard.press("Enter");
    await expect(warning).toBeVisible();
    await expect(drawer).toContainText("The draft changes the contract stops.");
    await expect(drawer).toContainText("On step seen");
    await expect(editor.button("1 open thread on step seen")).toBeVisible();
    await expectAccessible(page);
    await editor.button("Save").click();
    await expect(page.getByRole("status", { name: "Notice" })).toHaveText("No longer approved: stops.");

    await editor.button("Undo").click();
    await editor.button("Save").click();
    await expect(editor.button("Review: approved, 1 open thread")).toBeVisible();
  });

  const change = async (before: string, after: string) => {
    const address = `/api/v1/architectures/${id}/source`;
    const source = await api.get(address);
    const headers = { "If-Match": source.headers().etag ?? "", "Content-Type": "text/plain" };
    await expect(await api.put(address, { headers, data: (await source.text()).replace(before, after) })).toBeOK();
    await page.goto(review);
  };

  await test.step("the approval survives an unrelated edit, and lapses with a contract beneath it", async () => {
    await change("[lamp = true]", "[lamp = false]");
    await expect(page.getByText("approved", { exact: true })).toBeVisible();

    await change("[force > 5]", "[force > 4]");
    await expect(page.locator(".badge.proved")).toBeVisible();
    await expect(page.getByText("approval lapsed")).toBeVisible();

    await openFromInbox(reviewer, "the component contract Unit.halt changed");
    await reviewer.getByRole("link", { name: "Compare" }).click();
    await expect(reviewer.getByRole("region", { name: "Meaning" })).toContainText("[Unit.force > 4]");
    await expectAccessible(reviewer);
  });

  await test.step("the report says so, and asks the server for nothing more", async () => {
    const requests: string[] = [];
    page.on("request", (request) => requests.push(request.url()));
    await page.goto(`/architectures/${id}/report`);
    await expect(page.getByText("No longer approved")).toBeVisible();
    expect(requests).toHaveLength(1);
  });

  await context.close();
});

test("what is written and not sent outlasts every other button, a refusal and an expired login", async ({
  browser,
  api,
}) => {
  const id = await createArchitecture(api, model);
  await api.post(`/api/v1/architectures/${id}/threads`, { data: { contract: "stops", text: "First" } });
  const context = await browser.newContext({ storageState: undefined });
  const page = await context.newPage();
  await page.goto(`/architectures/${id}/review/stops`);
  await signIn(page, admin);
  const field = (name: string) => page.getByRole("textbox", { name, exact: true });
  const press = (name: string) =>
    Promise.all([page.waitForEvent("load"), page.getByRole("button", { name, exact: true }).click()]);
  const [comment, reply, note] = [field("Comment"), field("Reply"), field("Note on your decision")];

  await comment.fill("A comment");
  await reply.fill("A reply");
  await press("Ask for changes");
  await expect(page.getByRole("alert")).toContainText("Say in the note");
  await note.fill("A note");
  await press("Reply");
  await expect(page.getByRole("article")).toContainText("A reply");
  await expect(reply).toHaveValue("");
  await press("Resolve");
  await expect(note).toHaveValue("A note");

  await context.clearCookies({ name: /session/i });
  await press("Comment");
  await page.goto(`/architectures/${id}/review/stops`);
  await signIn(page, admin);
  await expect(comment).toHaveValue("A comment");
  await context.close();
});

async function openFromInbox(page: Page, text: string): Promise<void> {
  await page.getByRole("link", { name: "Inbox" }).click();
  await expect(page.getByRole("link", { name: /^Inbox \d+$/ })).toBeVisible();
  await page.getByRole("listitem").filter({ hasText: text }).first().getByRole("link").click();
}
