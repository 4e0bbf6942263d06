/** Shows the mark of each architecture that has unsaved work in this browser. */
import { unsavedWorkOf } from "../shared/drafts";

async function mark(): Promise<void> {
  const hasDraft = await unsavedWorkOf(document.body.dataset.username ?? "");
  for (const badge of document.querySelectorAll<HTMLElement>("[data-draft-of]"))
    badge.hidden = !hasDraft(badge.dataset.draftOf ?? "");
}

// Another tab saves or edits, or Back returns to this page as it was.
for (const event of ["storage", "focus", "pageshow"]) addEventListener(event, mark);
await mark();
