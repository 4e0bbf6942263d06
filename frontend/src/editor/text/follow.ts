// Keeps the text pane and the pictures on the same thing, and the text's diagnostics on the latest answer.
import { setDiagnostics } from "@codemirror/lint";
import { type Range, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import { effect, signal } from "@preact/signals";
import { spanOf, thingAt } from "../outline";
import type { Diagnostic, Span } from "../protocol";
import { applyFix } from "../session/actions";
import { checker, isChecked, isDrawn, isTextOpen, outline, selection, show, text } from "../session/state";

const mark = StateEffect.define<Span[]>();
const markedWords = Decoration.mark({ class: "selected-text" });
const markedLine = Decoration.line({ class: "selected-line" });

function highlight({ from, to }: Span, doc: Text): Range<Decoration>[] {
  const [first, last] = [doc.lineAt(from).number, doc.lineAt(to).number];
  if (first === last) return from < to ? [markedWords.range(from, to)] : [];
  return Array.from({ length: last - first + 1 }, (_, index) => markedLine.range(doc.line(first + index).from));
}

const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(old, transaction) {
    const spans = transaction.effects.find((candidate) => candidate.is(mark))?.value;
    if (!spans) return old.map(transaction.changes);
    return Decoration.set(
      spans.flatMap((span) => highlight(span, transaction.newDoc)),
      true,
    );
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** Where the user is in the text; undefined while the focus is elsewhere. */
const cursor = signal<number | undefined>(undefined);

export const following = [
  marks,
  EditorView.updateListener.of(({ view, state, selectionSet, docChanged, focusChanged }) => {
    if (!selectionSet && !docChanged && !focusChanged) return;
    // Effects that read the cursor dispatch transactions, which is not allowed during an update.
    queueMicrotask(() => {
      cursor.value = view.hasFocus ? state.selection.main.from : undefined;
    });
  }),
];

/** Runs while the text pane is open. Returns how to stop. */
export function follow(): () => void {
  const stops = [effect(showDiagnostics), effect(followCursor), effect(followSelection)];
  return () => {
    for (const stop of stops) stop();
    cursor.value = undefined;
  };
}

function showDiagnostics(): void {
  const answer = checker.latest.value;
  if (!answer || !isChecked.value) return;
  const forEditor = ({ span, severity, message, notes, fixes }: Diagnostic) => ({
    ...span,
    severity,
    message: [message, ...notes].join("\n"),
    actions: fixes.map((fix) => ({ name: fix.title, apply: () => void applyFix(answer.text, fix) })),
  });
  text.view.dispatch(setDiagnostics(text.view.state, answer.diagnostics.map(forEditor)));
}

function followCursor(): void {
  if (cursor.value === undefined || !isDrawn.value || !text.view.hasFocus) return;
  const thing = thingAt(outline.value, text.view.state.selection.main.from);
  if (thing) show(thing);
  else if (selection.peek().length > 0) selection.value = [];
}

function followSelection(): void {
  if (!isDrawn.value) return;
  const isTyping = cursor.value !== undefined && text.view.hasFocus;
  const spans = isTyping ? [] : selection.value.flatMap((thing) => spanOf(outline.value, thing) ?? []);
  text.view.dispatch({ effects: mark.of(spans) });
  const last = spans.at(-1);
  const { head } = text.view.state.selection.main;
  if (!last || (last.from <= head && head <= last.to)) return;
  text.view.dispatch({
    selection: { anchor: last.from },
    effects: EditorView.scrollIntoView(last.from, { y: "start", yMargin: 140 }),
  });
}

/** Opens the text pane with the cursor on a span. */
export function editText(span: Span): void {
  isTextOpen.value = true;
  requestAnimationFrame(() => {
    const anchor = Math.min(span.from, text.view.state.doc.length);
    text.view.focus();
    text.view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: "center" }) });
  });
}
