/** Shows in the top bar how many things wait in the inbox. Working that out takes time, so no page waits for it. */
import { getJson } from "../shared/http";

const badge = document.querySelector<HTMLElement>("[data-inbox-of]");
const freshFor = 60_000;

async function count(key: string): Promise<number> {
  const known: { count: number; at: number } | null = JSON.parse(sessionStorage.getItem(key) ?? "null");
  // These are the pages on which things are dealt with.
  const mayHaveChanged = /\/(inbox|review)(\/|$)/.test(location.pathname);
  if (known && !mayHaveChanged && Date.now() - known.at < freshFor) return known.count;
  const { length } = await getJson<unknown[]>("/api/v1/inbox");
  sessionStorage.setItem(key, JSON.stringify({ count: length, at: Date.now() }));
  return length;
}

if (badge) {
  // Without an answer the link simply has no number.
  const waiting = await count(`apml.inbox.${badge.dataset.inboxOf}`).catch(() => 0);
  badge.textContent = `${waiting}`;
  badge.hidden = waiting === 0;
}
