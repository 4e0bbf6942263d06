import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, historyKeymap } from "@codemirror/commands";
import { bracketMatching, indentOnInput } from "@codemirror/language";
import { lintGutter, lintKeymap } from "@codemirror/lint";
import { highlightSelectionMatches, search, searchKeymap } from "@codemirror/search";
import { EditorState, type Extension } from "@codemirror/state";
import {
  drawSelection,
  EditorView,
  highlightActiveLine,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  tooltips,
} from "@codemirror/view";
import { assist } from "./assist";
import { following } from "./follow";
import { apml } from "./language";
import { styleNonce } from "./nonce";
import { wrapping } from "./wrapping";

/** Tab is left alone: it must take the keyboard out of the text. */
export function textExtensions(): Extension {
  return [
    styleNonce,
    apml,
    assist,
    following,
    wrapping,
    lintGutter(),
    lineNumbers(),
    highlightActiveLine(),
    highlightSpecialChars(),
    highlightSelectionMatches(),
    drawSelection(),
    indentOnInput(),
    bracketMatching(),
    closeBrackets(),
    search({ top: true }),
    tooltips({ position: "fixed" }),
    EditorState.tabSize.of(2),
    EditorView.contentAttributes.of({ "aria-label": "Model text", tabindex: "0" }),
    keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...searchKeymap, ...historyKeymap, ...lintKeymap]),
  ];
}
