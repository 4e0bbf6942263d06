// The editor's state. A page holds one architecture, so there is one of each.
import { batch, computed, signal } from "@preact/signals";
import { asProgress, emptyOutline, inside, isSame, type Thing } from "../outline";
import { server } from "../protocol";
import { mended, trailTo } from "../subsystems";
import { Checker, isSamePicture } from "./checker";
import { Drafts } from "./drafts";
import { ModelText } from "./model-text";
import { contractAt, fragmentOf, homeOf, type Place, pictureOf, placeOf } from "./place";
import { Saver } from "./saver";

const { id = "", name = "", username = "" } = document.body.dataset;
export const architecture = { id, name, username, page: `/architectures/${id}`, api: `/api/v1/architectures/${id}` };

export const place = signal<Place>(placeOf(location.hash));
export const selection = signal<readonly Thing[]>([]);
export const isTextOpen = signal(false);
export const isMerging = signal(false);

/** A passing word on what just happened. Screen readers hear it too. */
export const notice = signal<{ text: string; tone: Tone } | undefined>(undefined);
type Tone = "plain" | "caution" | "refusal";

export const text = new ModelText((direction, deed) => {
  if (!deed) return;
  follow(deed.after);
  deed.onTravel?.(direction);
  say(`${direction === "undo" ? "Undone" : "Redone"}: ${deed.label}`);
});
export const checker = new Checker((source, picture) => server.check(source, picture).then(asProgress));
export const saver = new Saver(`${architecture.api}/source`);
export const drafts = new Drafts(username, id);

export const outline = computed(() => checker.drawn.value?.outline ?? emptyOutline);
/** The diagnostics whose spans fit `outline`. */
export const diagnostics = computed(() => checker.drawn.value?.diagnostics ?? []);
export const contract = computed(() => contractAt(place.value, outline.value));
/** The subsystems down to the open one. While a goal is shown, that is its own. */
export const trail = computed(() => {
  const [opened, shown] = [place.value.trail ?? [], contract.value];
  if (!checker.drawn.value) return opened;
  const isElsewhere = shown && !shown.component && shown.layer !== opened.at(-1);
  return isElsewhere ? trailTo(outline.value, shown.layer) : mended(outline.value, opened);
});
const layerId = computed(() => trail.value.at(-1));
/** The outline as it is seen from inside the open layer. */
export const layer = computed(() => inside(outline.value, layerId.value));
export const picture = computed(() => pictureOf({ ...place.value, contract: contract.value?.id, trail: trail.value }));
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

export function say(words: string, tone: Tone = "plain"): void {
  notice.value = { text: words, tone };
}

/** What was selected in each place when the user left it. */
const selections = new Map<string, readonly Thing[]>();

function addressOf(target: Place): string {
  return fragmentOf({ ...target, contract: contractAt(target, outline.peek())?.id ?? target.contract });
}

/** Makes a new entry in the browser's history, so that Back returns to the present place. */
function leaveFor(target: Place): void {
  selections.set(addressOf(place.peek()), selection.peek());
  history.pushState(null, "", fragmentOf(target));
}

export function goTo(target: Place): void {
  const [from, to] = [addressOf(place.peek()), addressOf(target)];
  // After Back or Forward the address is there already.
  const isReturn = from !== to && to === addressOf(placeOf(location.hash));
  if (isReturn) selections.set(from, selection.peek());
  else if (from !== to) leaveFor(target);
  batch(() => {
    place.value = target;
    selection.value = (isReturn && selections.get(to)) || [];
  });
}

/** Goes where a change is seen. Within a view that is no step for Back: the contract may only have a new name. */
export function follow(target: Place): void {
  if (target.view !== place.peek().view) leaveFor(target);
  place.value = target;
}

/** Selects a thing, in the view that shows it. */
export function show(thing: Thing): void {
  const home = homeOf(thing, outline.peek(), place.peek());
  // A cursor that runs through the text passes many places, and visits none.
  if (!text.view.hasFocus && addressOf(home) !== addressOf(place.peek())) leaveFor(home);
  batch(() => {
    place.value = home;
    if (selection.peek().length !== 1 || !isSelected(thing)) selection.value = [thing];
  });
}

export function isSelected(thing: Thing): boolean {
  return selection.value.some((selected) => isSame(selected, thing));
}
