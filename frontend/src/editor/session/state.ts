// The editor's state. A page holds one architecture, so there is one of each.
import { batch, computed, signal } from "@preact/signals";
import { emptyOutline, isSame, type Thing } from "../outline";
import { server } from "../protocol";
import { Checker, isSamePicture } from "./checker";
import { Drafts } from "./drafts";
import { ModelText } from "./model-text";
import { contractAt, homeOf, type Place, pictureOf, placeOf } from "./place";
import { Saver } from "./saver";

const { id = "", name = "", username = "" } = document.body.dataset;
export const architecture = { id, name, username, page: `/architectures/${id}`, api: `/api/v1/architectures/${id}` };

export const place = signal<Place>(placeOf(location.hash));
export const selection = signal<readonly Thing[]>([]);
export const isTextOpen = signal(false);
export const isMerging = signal(false);

/** A passing word on what just happened. Screen readers hear it too. */
export const notice = signal<{ text: string; tone: "plain" | "refusal" } | undefined>(undefined);

export const text = new ModelText((direction, deed) => {
  if (!deed) return;
  place.value = deed.after;
  deed.onTravel?.(direction);
  say(`${direction === "undo" ? "Undone" : "Redone"}: ${deed.label}`);
});
export const checker = new Checker(server.check);
export const saver = new Saver(`${architecture.api}/source`);
export const drafts = new Drafts(username, id);

export const outline = computed(() => checker.drawn.value?.outline ?? emptyOutline);
/** The diagnostics whose spans fit `outline`. */
export const diagnostics = computed(() => checker.drawn.value?.diagnostics ?? []);
export const contract = computed(() => contractAt(place.value, outline.value));
export const picture = computed(() => pictureOf({ ...place.value, contract: contract.value?.id }));
/** The picture for the current place, once the server has drawn it. */
export const svg = computed(() => {
  const drawn = checker.drawn.value;
  return drawn && isSamePicture(drawn.picture, picture.value) ? drawn.svg : undefined;
});

/** The latest answer is about the text as it is now. */
export const isChecked = computed(() => checker.latest.value?.text === text.current.value);
/** The pictures and forms show the text as it is now. */
export const isDrawn = computed(() => checker.drawn.value?.text === text.current.value);
/** The pictures and forms show an older text, and will until the user or the network does something. */
export const isStale = computed(
  () => checker.latest.value?.syntaxError === true || (!isChecked.value && checker.failure.value !== undefined),
);
/** A check has been under way for so long that the user could take the old verdict for the new one. */
export const isLagging = signal(false);
export const isVerdictKnown = computed(() => !isStale.value && !isLagging.value);
export const isUnsaved = computed(() => text.current.value !== saver.base.value.text);

export function say(words: string, tone: "plain" | "refusal" = "plain"): void {
  notice.value = { text: words, tone };
}

export function goTo(target: Place): void {
  batch(() => {
    place.value = target;
    selection.value = [];
  });
}

/** Selects a thing, in the view that shows it. */
export function show(thing: Thing): void {
  batch(() => {
    place.value = homeOf(thing, outline.peek(), place.peek());
    if (selection.peek().length !== 1 || !isSelected(thing)) selection.value = [thing];
  });
}

export function isSelected(thing: Thing): boolean {
  return selection.value.some((selected) => isSame(selected, thing));
}
