// How the review stands, and what saving the draft would do to it.
import { computed, effect, signal } from "@preact/signals";
import { address, HttpFailure, postJson } from "../../shared/http";
import { numberOf } from "./saver";
import { architecture, isChecked, isUnsaved, saver, say, text } from "./state";

export interface Opinion {
  reviewer: string;
  approved: boolean;
  note: string;
  revision: number;
  holds: boolean;
}
/** Of the newest revision. `lapse` says why saving the draft would end its approval. */
export interface ContractReview {
  contract: string;
  state: "changes-requested" | "approved" | "requested" | "lapsed" | "unreviewed";
  words: string;
  decisions: Opinion[];
  waitingFor: string[];
  lapse?: string;
}
/** An open thread, at the contract and step that it has followed into the draft. */
export interface Thread {
  id: number;
  contract: string;
  step?: string;
  quote: string;
  changed: boolean;
  outdated: boolean;
  comments: { author: string; text: string }[];
}
export interface Review {
  contracts: ContractReview[];
  threads: { thread: Thread; savedContract: string }[];
}

const pauseMs = 400;

export const review = signal<Review | undefined>(undefined);
export const isReviewOpen = signal(false);
export const lapsing = computed(() =>
  isUnsaved.value ? (review.value?.contracts.filter(({ lapse }) => lapse) ?? []) : [],
);
/** Otherwise the answer is the same for any draft, which then need not be sent. */
const dependsOnDraft = computed(() => approvedIn(review.value).length + (review.value?.threads.length ?? 0) > 0);

export function reviewPage(contract?: string): string {
  return address(`${architecture.page}/review${contract ? `/${encodeURIComponent(contract)}` : ""}`);
}

/** Asks again after each save, when the editing pauses, and when the user comes back to the window. */
export function followReview(): void {
  const visits = signal(0);
  addEventListener("focus", () => visits.value++);
  let shownBase: number | undefined;
  effect(() => {
    const [base, source] = [numberOf(saver.base.value.etag), text.current.value];
    const draft = isUnsaved.value && dependsOnDraft.value ? source : undefined;
    visits.value;
    if (!isChecked.value) return;
    let isCurrent = true;
    const ask = async () => {
      const answer = await postJson<Review>(`${architecture.page}/edit/review`, { base, draft });
      if (!isCurrent) return;
      const lapsed = approvedIn(review.peek()).filter((contract) => !approvedIn(answer).includes(contract));
      if (base !== shownBase && lapsed.length > 0) say(`No longer approved: ${lapsed.join(", ")}.`);
      shownBase = base;
      review.value = answer;
    };
    // The check meets the same failure, and has a banner for it.
    const overlook = (error: unknown) => {
      if (!(error instanceof HttpFailure)) throw error;
    };
    const timer = setTimeout(() => ask().catch(overlook), base === shownBase ? pauseMs : 0);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  });
}

function approvedIn(known: Review | undefined): string[] {
  return (known?.contracts ?? [])
    .filter(({ decisions }) => decisions.some(({ approved, holds }) => approved && holds))
    .map(({ contract }) => contract);
}
