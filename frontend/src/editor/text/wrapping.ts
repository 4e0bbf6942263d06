import { countColumn, type Range } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, ViewPlugin } from "@codemirror/view";

function indents({ state, viewport }: EditorView): DecorationSet {
  const lines: Range<Decoration>[] = [];
  for (let at = viewport.from; at <= viewport.to; ) {
    const { from, to, text } = state.doc.lineAt(at);
    const columns = Math.min(24, countColumn(text, state.tabSize, Math.max(0, text.search(/\S/))) + 2);
    lines.push(Decoration.line({ attributes: { style: `text-indent: ${columns}ch hanging` } }).range(from));
    at = to + 1;
  }
  return Decoration.set(lines);
}

/** Beside a picture the text is narrow. A long line goes on below its own indentation. */
export const wrapping = [
  EditorView.lineWrapping,
  ViewPlugin.define(
    (view) => ({
      lines: indents(view),
      update({ docChanged, viewportChanged }) {
        if (docChanged || viewportChanged) this.lines = indents(view);
      },
    }),
    { decorations: ({ lines }) => lines },
  ),
];
