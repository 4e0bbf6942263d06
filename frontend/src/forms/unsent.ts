// A page has several forms, and sending one reloads them all. So what is written in a `data-keep` field stays in this
// browser until its own form has been accepted.
import { attempt } from "../shared/storage";
import { remarkOn } from "./remark";

interface Unsent {
  text: string;
  /** What the form's drop-down says it is about, or for. */
  choice?: string;
}

const sending = "apml.sending";

export function keepUnsent(): void {
  const fields = [...document.querySelectorAll<HTMLTextAreaElement>("textarea[data-keep]")];
  const sent = attempt(() => sessionStorage.getItem(sending));
  attempt(() => sessionStorage.removeItem(sending));
  // An accepted form leads back to such a page. A refusal has no redirect, and the login page no such field.
  if (sent && fields.length > 0 && wasRedirected()) attempt(() => localStorage.removeItem(sent));
  const restored = fields.filter(keep);
  if (!location.hash) restored[0]?.scrollIntoView({ block: "nearest" });
}

function wasRedirected(): boolean {
  return performance
    .getEntriesByType("navigation")
    .some((entry) => entry instanceof PerformanceNavigationTiming && entry.redirectCount > 0);
}

/** Returns whether it put a text back. */
function keep(field: HTMLTextAreaElement): boolean {
  const { form } = field;
  if (!form) return false;
  const key = `apml.unsent:${document.body.dataset.username}:${new URL(form.action).pathname}`;
  const choice = form.querySelector("select");
  const remark = remarkOn(field, "warn-text", "status");
  let isSafe = true;
  let isSent = false;

  const store = () => {
    const unsent: Unsent = { text: field.value, choice: choice?.value };
    isSafe = false;
    attempt(() => {
      if (field.value.trim()) localStorage.setItem(key, JSON.stringify(unsent));
      else localStorage.removeItem(key);
      isSafe = true;
    });
    if (!field.value.trim()) remark("");
  };
  for (const event of ["input", "change"]) form.addEventListener(event, store);
  form.addEventListener("submit", () => {
    isSent = true;
    attempt(() => sessionStorage.setItem(sending, key));
  });
  addEventListener("beforeunload", (event) => {
    if (!isSafe && !isSent && field.value.trim()) event.preventDefault();
  });

  const unsent: Unsent | undefined = attempt(() => JSON.parse(localStorage.getItem(key) ?? ""));
  if (!unsent?.text) return false;
  field.value ||= unsent.text;
  const isGone = unsent.choice && ![...(choice?.options ?? [])].some(({ value }) => value === unsent.choice);
  if (choice && !isGone) {
    choice.value = unsent.choice ?? choice.value;
    choice.dispatchEvent(new Event("change"));
  }
  field.closest("details")?.setAttribute("open", "");
  remark(isGone ? `Not sent yet. It was for ${unsent.choice}, which is no longer here.` : "Not sent yet.");
  return true;
}
