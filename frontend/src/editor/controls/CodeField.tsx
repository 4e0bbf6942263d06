import {
  acceptCompletion,
  autocompletion,
  type Completion,
  closeBrackets,
  closeBracketsKeymap,
  startCompletion,
} from "@codemirror/autocomplete";
import { history, historyKeymap, standardKeymap } from "@codemirror/commands";
import { EditorState, Transaction } from "@codemirror/state";
import { Decoration, EditorView, keymap, placeholder as showPlaceholder, tooltips, WidgetType } from "@codemirror/view";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import type { Refusal } from "../session/actions";
import { apml } from "../text/language";
import { styleNonce } from "../text/nonce";
import { Field, type Labelled } from "./fields";

interface Props extends Labelled {
  value: string;
  placeholder?: string;
  refusal?: Refusal;
  /** A sign before the field. */
  lead?: string;
  /** What is typed here is not in the model yet, so the model's undo cannot take it back. */
  ownUndo?: boolean;
  completions(): Completion[];
  onInput(value: string): void;
  /** Enter was pressed, or the focus left. */
  onDone?(): void;
}

/** One line of APML, with colours and completion. */
export function CodeField(props: Props) {
  const id = useId();
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView | undefined>(undefined);
  const latest = useRef(props);
  latest.current = props;

  useLayoutEffect(() => {
    if (!host.current) return;
    const view = new EditorView({
      parent: host.current,
      doc: oneLine(props.value),
      extensions: extensions(id, () => latest.current),
    });
    editor.current = view;
    return () => view.destroy();
  }, []);

  useLayoutEffect(() => {
    const view = editor.current;
    const insert = oneLine(props.value);
    if (!view || view.state.doc.toString() === insert) return;
    const annotations = [Transaction.remote.of(true), Transaction.addToHistory.of(false)];
    view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert }, annotations });
  }, [props.value]);

  return (
    <Field label={props.label} bare={props.bare} id={id} refusal={props.refusal}>
      <div class="code-field" ref={host} data-lead={props.lead} data-invalid={props.refusal ? "" : undefined} />
    </Field>
  );
}

class WordBreak extends WidgetType {
  toDOM(): HTMLElement {
    return document.createElement("wbr");
  }
}
const wordBreak = Decoration.widget({ widget: new WordBreak(), side: -1 });
/** A line that must wrap does so between the words of a long name. */
const wordBreaks = EditorView.decorations.compute(["doc"], ({ doc }) =>
  Decoration.set([...doc.toString().matchAll(/(?<=\S{8}[_.[])(?=\p{L})/gu)].map(({ index }) => wordBreak.range(index))),
);

function oneLine(text: string): string {
  return text.replace(/\s*\n\s*/g, " ");
}

function extensions(id: string, props: () => Props) {
  const { placeholder = "", ownUndo } = props();
  const enter = (view: EditorView) => {
    props().onDone?.();
    view.dom.closest("form")?.requestSubmit();
    return true;
  };
  return [
    styleNonce,
    apml,
    closeBrackets(),
    showPlaceholder(placeholder),
    tooltips({ position: "fixed" }),
    EditorView.lineWrapping,
    wordBreaks,
    EditorView.clipboardInputFilter.of(oneLine),
    EditorState.changeFilter.of((transaction) => transaction.newDoc.lines === 1),
    EditorView.contentAttributes.of({
      id,
      "aria-labelledby": `${id}-label`,
      "aria-multiline": "false",
      ...(ownUndo && { "data-own-undo": "" }),
    }),
    autocompletion({
      icons: false,
      override: [
        (context) => {
          const word = context.matchBefore(/[\p{L}_][\p{L}\p{N}_.]*/u);
          const options = props().completions();
          // A name that is complete needs no list, which would only swallow the next Enter.
          if (!context.explicit && (!word || options.some(({ label }) => label === word.text))) return null;
          return { from: word?.from ?? context.pos, options };
        },
      ],
    }),
    ownUndo ? [history(), keymap.of(historyKeymap)] : [],
    keymap.of([
      { key: "Enter", run: enter },
      { key: "Tab", run: acceptCompletion },
      { key: "ArrowDown", run: startCompletion },
      ...closeBracketsKeymap,
      ...standardKeymap,
    ]),
    EditorView.domEventObservers({ blur: () => props().onDone?.() }),
    EditorView.updateListener.of(({ docChanged, transactions, state }) => {
      if (docChanged && !transactions.some((one) => one.annotation(Transaction.remote)))
        props().onInput(state.doc.toString());
    }),
  ];
}
