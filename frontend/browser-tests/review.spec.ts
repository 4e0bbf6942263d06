import type { Page } from "@playwright/test";
import { createArchitecture, expect, expectAccessible, test } from "./harness";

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
    await page.goto("/people");
    await page.getByRole("button", { name: "Create invitation" }).click();
    await reviewer.goto(await page.getByLabel("One-time link").inputValue());
    await expectAccessible(reviewer);
    await reviewer.getByLabel("Username").fill(username);
    await reviewer.getByLabel("Password").fill("a password for tests");
    await reviewer.getByRole("button", { name: "Create account" }).click();
    await expect(reviewer.getByRole("heading", { name: "Architectures", exact: true })).toBeVisible();
    expect((await reviewer.goto(review))?.status()).toBe(404);

    await page.goto(`/architectures/${id}/sharing`);
    await page.getByLabel("Username").fill(username);
    await page.getByRole("button", { name: "Share", exact: true }).click();
    await expect(page.getByRole("list", { name: "Members" })).toContainText(username);
    await expectAccessible(page);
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

  await test.step("approve", async () => {
    await openFromInbox(reviewer, "review requested");
    await reviewer.getByRole("button", { name: "Approve" }).click();
    await expect(reviewer.getByText("approved", { exact: true })).toBeVisible();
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

async function openFromInbox(page: Page, text: string): Promise<void> {
  await page.getByRole("link", { name: "Inbox" }).click();
  await expect(page.getByRole("link", { name: /^Inbox \d+$/ })).toBeVisible();
  await page.getByRole("listitem").filter({ hasText: text }).first().getByRole("link").click();
}
