import { history, invertedEffects, isolateHistory, redo, redoDepth, undo, undoDepth } from "@codemirror/commands";
import { Annotation, EditorState, type Extension, StateEffect, type Transaction } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { batch, signal } from "@preact/signals";
import { diffLines } from "diff";
import type { Change } from "../protocol";
import { styleNonce } from "../text/nonce";
import type { Place } from "./place";

/** A change that was not typed: what to call it, and where the user was before and after it. */
export interface Deed {
  label: string;
  before: Place;
  after: Place;
  /** Moves along whatever else the change brought about. */
  onTravel?(direction: "undo" | "redo"): void;
}

const deed = StateEffect.define<Deed>();
const author = Annotation.define<object>();
const deedsOf = (transaction: Transaction) =>
  transaction.effects.filter((effect) => effect.is(deed)).map(({ value }) => value);

/**
 * The one text and its one undo history. CodeMirror holds both, whether or not the text pane is open, and a
 * graphical edit is a transaction like any other.
 */
export class ModelText {
  readonly view: EditorView;
  readonly current = signal("");
  readonly canUndo = signal(false);
  readonly canRedo = signal(false);
  /** The form that made the latest change, if a form did. */
  lastAuthor: object | undefined;

  constructor(private readonly onTravel: (direction: "undo" | "redo", deed: Deed | undefined) => void) {
    this.view = new EditorView({
      extensions: styleNonce,
      dispatchTransactions: (transactions, view) => {
        view.update(transactions);
        for (const transaction of transactions) if (transaction.docChanged) this.changed(transaction);
      },
    });
  }

  /** Starts anew from this text, with nothing to undo. */
  open(text: string, extensions: Extension): void {
    const travelBack = invertedEffects.of((transaction) =>
      deedsOf(transaction).map((done) => deed.of({ ...done, before: done.after, after: done.before })),
    );
    this.view.setState(
      EditorState.create({ doc: text, extensions: [history({ minDepth: 500 }), travelBack, extensions] }),
    );
    this.current.value = this.view.state.doc.toString();
  }

  /** One undo step. The changes that a form makes in quick succession join, as typed ones do. */
  apply(rounds: readonly (readonly Change[])[], done: Deed, form?: object): void {
    this.view.dispatch(
      { effects: deed.of(done), annotations: form ? author.of(form) : isolateHistory.of("full") },
      ...rounds.map((changes) => ({ changes, sequential: true })),
    );
  }

  /** Changes only the lines that differ, so the cursor and the scroll position stay. */
  replace(text: string, done: Deed): void {
    this.apply([changesBetween(this.current.peek(), text)], done);
  }

  undo(): void {
    undo(this.view);
  }

  redo(): void {
    redo(this.view);
  }

  private changed(transaction: Transaction): void {
    this.lastAuthor = transaction.annotation(author);
    batch(() => {
      this.current.value = transaction.newDoc.toString();
      this.canUndo.value = undoDepth(transaction.state) > 0;
      this.canRedo.value = redoDepth(transaction.state) > 0;
      for (const direction of ["undo", "redo"] as const) {
        if (transaction.isUserEvent(direction)) this.onTravel(direction, deedsOf(transaction)[0]);
      }
    });
  }
}

function changesBetween(old: string, text: string): Change[] {
  const parts = diffLines(old, text, { timeout: 200 });
  if (!parts) return [{ from: 0, to: old.length, insert: text }];
  const changes: Change[] = [];
  let at = 0;
  for (const { added, removed, value } of parts) {
    if (added) changes.push({ from: at, to: at, insert: value });
    if (removed) changes.push({ from: at, to: at + value.length, insert: "" });
    if (!added) at += value.length;
  }
  return changes;
}
