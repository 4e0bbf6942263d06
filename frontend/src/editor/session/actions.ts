// Every way in which the pictures and forms change the text.

import { batch, effect } from "@preact/signals";
import { HttpFailure } from "../../shared/http";
import { asProgress, brokenProofs, listed, sizeOf, type Thing } from "../outline";
import { type Change, type Checked, type Deletion, type Edit, type Fix, type Outline, server } from "../protocol";
import type { Deed } from "./model-text";
import { type Place, pictureOf } from "./place";
import {
  checker,
  contract,
  follow,
  isChecked,
  isMerging,
  isUnsaved,
  notice,
  outline,
  place,
  saver,
  say,
  selection,
  text,
  trail,
} from "./state";

export interface Intent {
  /** Completes "Undone: ...". */
  label: string;
  /** A function is called when the edit's turn comes, so that it builds on the edits before it. */
  edits: Edit[] | ((outline: Outline) => Edit[]);
  select?: Thing[];
  goTo?: Place;
  /** The form that is being typed in. */
  form?: object;
  /** What to tell the user once it is done. The proofs that it breaks are told with it. */
  told?: string;
  /** The proof that it is meant to undo. */
  clears?: string;
  /** The parts of the intent that depend on what came of it. */
  after?(before: Outline, after: Outline): Pick<Intent, "select" | "goTo" | "told">;
}

/** Why an edit was not made; undefined if it was. */
export type Refusal = string | undefined;

let queue: Promise<unknown> = Promise.resolve();

/** Has the server turn an intent into changes of the text, and applies them. Intents take effect in order. */
export function propose(intent: Intent): Promise<Refusal> {
  return inTurn(() => carryOut(intent));
}

/** For a change that the intents after it, and a save, must wait for. */
export function inTurn(change: () => Promise<Refusal>): Promise<Refusal> {
  const outcome = queue.then(change).catch(explain);
  queue = outcome.catch(() => {});
  return outcome;
}

/** For controls that have no room of their own for a refusal. */
export async function perform(intent: Intent): Promise<boolean> {
  const refusal = await propose(intent);
  if (refusal) say(refusal, "refusal");
  return refusal === undefined;
}

async function carryOut(intent: Intent): Promise<Refusal> {
  for (;;) {
    await untilChecked();
    if (checker.latest.peek()?.syntaxError)
      return "The text has a syntax error. Mend it or undo, then edit here again.";
    const source = text.current.peek();
    const picture = pictureOf(intent.goTo ?? here());
    const edits = typeof intent.edits === "function" ? intent.edits(outline.peek()) : intent.edits;
    const answer = await server.edit(source, edits, picture);
    // The user typed meanwhile, so these changes no longer fit. The intent still does.
    if (text.current.peek() !== source) continue;
    if (answer.refusal !== undefined) return answer.refusal;
    const [before, after] = [checker.drawn.peek(), asProgress(answer.checked)];
    const outcome = { ...intent, ...intent.after?.(outline.peek(), after.outline) };
    batch(() => {
      commit(answer.rounds, outcome);
      checker.accept({ ...after, text: text.current.peek(), picture });
      if (before) tell(outcome, before, after);
    });
    return undefined;
  }
}

/** A form deletes too, when it drops a trigger, a variable or a value. */
function tell({ told, clears }: Intent, before: Checked, after: Checked): void {
  if (!told && sizeOf(after.outline) >= sizeOf(before.outline)) return;
  const broken = brokenProofs(before, after).filter((id) => id !== clears);
  const harm = `That breaks the ${broken.length === 1 ? "proof" : "proofs"} of ${listed(broken)}. Undo takes it back.`;
  if (broken.length > 0) say(told ? `${told}. ${harm}` : harm, "caution");
  else if (told) say(told);
}

/** Applies changes that were worked out for `source`, unless the text has moved on since. */
export function applyChanges(
  source: string,
  changes: Change[],
  { label, select }: Pick<Intent, "label" | "select">,
): boolean {
  if (source !== text.current.peek()) {
    say("The model changed meanwhile. Please try again.", "refusal");
    return false;
  }
  commit([changes], { label });
  // What is new can be selected only once it is drawn. A selection that the user makes meanwhile wins.
  const before = selection.peek();
  const selectIt = () => {
    if (select && selection.peek() === before) selection.value = select;
  };
  untilChecked().then(selectIt, () => {});
  return true;
}

export function applyFix(source: string, fix: Fix): boolean {
  return applyChanges(source, fix.changes, { label: fix.title });
}

export function replaceText(next: string, label: string, onTravel?: Deed["onTravel"]): void {
  text.replace(next, { label, before: here(), after: here(), onTravel });
}

function commit(rounds: Change[][], { label, select, goTo, form }: Omit<Intent, "edits">): void {
  const before = here();
  batch(() => {
    notice.value = undefined;
    if (rounds.some((changes) => changes.length > 0))
      text.apply(rounds, { label, before, after: goTo ?? before }, form);
    if (goTo) follow(goTo);
    if (select) selection.value = select;
  });
}

function here(): Place {
  return { ...place.peek(), contract: contract.peek()?.id ?? place.peek().contract, trail: trail.peek() };
}

function untilChecked(): Promise<void> {
  let stop = () => {};
  return new Promise<void>((resolve, reject) => {
    stop = effect(() => {
      if (isChecked.value) resolve();
      else if (checker.failure.value) reject(checker.failure.value);
    });
  }).finally(() => stop());
}

/** The sentence for a failed request. An outage or an expired login also gets its banner, by way of a check. */
export function explain(error: unknown): string {
  if (!(error instanceof HttpFailure)) throw error;
  if (error.isTransient || error.status === 401) checker.ask();
  return error.message;
}

export function rename(thing: Thing, name: string, after: Pick<Intent, "select" | "goTo"> = {}): Promise<Refusal> {
  return propose({ label: `rename ${thing.id} to ${name}`, edits: [{ op: "Rename", ...thing, name }], ...after });
}

export async function remove(things: readonly Thing[], select: Thing[] = []): Promise<void> {
  const what = listed(things.map(({ kind, id }) => (kind === "connection" ? `the connection to ${id}` : id)));
  const deletions = things.map((thing): Deletion => ({ op: "Delete", ...thing }));
  await perform({ label: `delete ${what}`, edits: [{ op: "DeleteAll", deletions }], select, told: `Deleted ${what}` });
}

export async function clearProof(goal: string): Promise<void> {
  await perform({
    label: `clear the proof of ${goal}`,
    edits: [{ op: "ClearProof", contract: goal }],
    select: [],
    told: `Cleared the proof of ${goal}`,
    clears: goal,
  });
}

/** Saves once the edits under way are in the text. Opens the merge if someone else saved first. */
export async function save(message?: string): Promise<boolean> {
  await queue;
  if (!isUnsaved.peek()) return true;
  const isSaved = await saver.save(text.current.peek(), message);
  if (!isSaved && saver.newer.peek() && !saver.failure.peek()) isMerging.value = true;
  return isSaved;
}
