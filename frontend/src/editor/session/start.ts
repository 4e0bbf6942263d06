import { batch, effect } from "@preact/signals";
import { textExtensions } from "../text/extensions";
import { replaceText } from "./actions";
import { mergeUnasked } from "./merge";
import { fragmentOf, placeOf } from "./place";
import { followReview } from "./review";
import {
  checker,
  contract,
  drafts,
  goTo,
  isChecked,
  isLagging,
  isUnsaved,
  picture,
  place,
  saver,
  say,
  text,
  trail,
} from "./state";

/** Loads the model, puts a draft on top of it if one was left, and from then on keeps everything in step. */
export async function startSession(): Promise<void> {
  const head = await saver.load();
  const draft = await drafts.recover(head.text);
  const base = draft && draft.base.text !== head.text ? draft.base : head;
  batch(() => {
    saver.base.value = base;
    saver.newer.value = base === head ? undefined : head;
    text.open(base.text, textExtensions());
    if (draft) {
      replaceText(draft.text, "restore the unsaved draft");
      say("Your unsaved draft is back. Undo returns to the saved text.");
    }
  });

  saver.mergeUnasked = mergeUnasked;
  followReview();
  effect(() => drafts.keep(text.current.value, saver.base.value));
  effect(() => checker.want(text.current.value, picture.value));
  effect(() =>
    history.replaceState(
      null,
      "",
      fragmentOf({ ...place.value, contract: contract.value?.id ?? place.value.contract, trail: trail.value }),
    ),
  );
  effect(() => {
    isLagging.value = false;
    const timer = isChecked.value ? undefined : setTimeout(() => (isLagging.value = true), 500);
    return () => clearTimeout(timer);
  });
  // `hashchange` comes later than the address changes, and a check that is answered in between would write it back.
  addEventListener("popstate", () => goTo(placeOf(location.hash)));
  for (const event of ["online", "focus"]) addEventListener(event, () => checker.failure.peek() && checker.ask());
  addEventListener("beforeunload", (event) => {
    if (isUnsaved.peek() && !drafts.isSafe.peek()) event.preventDefault();
  });
}
