import { EditorView } from "@codemirror/view";

/** Lets CodeMirror's own style sheet pass the content security policy. */
export const styleNonce = EditorView.cspNonce.of(
  document.querySelector<HTMLElement>("meta[name=csp-nonce]")?.nonce ?? "",
);
