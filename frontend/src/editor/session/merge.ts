// Putting the draft and a newer revision together. The server does it, since only it has a parser.
import { batch } from "@preact/signals";
import type { Revision } from "../../shared/drafts";
import { postJson } from "../../shared/http";
import { replaceText } from "./actions";
import { numberOf } from "./saver";
import { architecture, isMerging, saver, say, text } from "./state";

export type Choice = "mine" | "theirs" | "both";
/** By the clash's index. */
export type Choices = Readonly<Record<number, Choice>>;

/** A side that deleted it is empty. `both` is absent if the two cannot be put together. */
export interface Clash {
  title: string;
  theirs: string;
  mine: string;
  both?: string;
}
export interface Merge {
  clashes: Clash[];
  /** One of the texts has a syntax error, so its declarations are not known. */
  byLine: boolean;
  /** Absent until each clash has a choice. */
  text?: string;
  syntaxError: boolean;
  /** Those that neither side had. */
  errors: { line: number; message: string }[];
}
/** `author` and `message` are of their revision. */
export interface MergeAnswer {
  author: string;
  message: string;
  merge: Merge;
}

export function askMerge(base: string, mine: string, theirs: Revision, choices: Choices = {}): Promise<MergeAnswer> {
  return postJson(`${architecture.page}/edit/merge`, { base, mine, theirs: numberOf(theirs.etag), choices });
}

/** Merges if that needs no question and breaks nothing, and then returns the merged text. */
export async function mergeUnasked(mine: string, theirs: Revision): Promise<string | undefined> {
  const { author, merge } = await askMerge(saver.base.peek().text, mine, theirs);
  const isClean = merge.text !== undefined && !merge.syntaxError && merge.errors.length === 0;
  if (!isClean || merge.text === undefined || text.current.peek() !== mine) return undefined;
  adopt(merge.text, theirs);
  say(`Merged with revision ${numberOf(theirs.etag)}, which ${author} saved meanwhile.`);
  return merge.text;
}

/** Goes on from a newer revision. An undo takes their changes out of the text, so the next save merges them anew. */
export function adopt(merged: string, theirs: Revision): void {
  const [ours, mine] = [saver.base.peek(), text.current.peek()];
  let after: [Revision, Revision | undefined] = [theirs, undefined];
  const move = (direction: "undo" | "redo") => {
    if (direction === "redo") {
      [saver.base.value, saver.newer.value] = after;
      return;
    }
    const [base, newer] = [saver.base.peek(), saver.newer.peek()];
    after = [base, newer];
    // Once the merge is saved, my changes up to it are in the newest revision too, and count as mine no longer.
    saver.base.value = base === theirs ? ours : { text: mine, etag: ours.etag };
    saver.newer.value = newer ?? base;
  };
  batch(() => {
    replaceText(merged, "merge the newer revision", move);
    move("redo");
    isMerging.value = false;
  });
}
