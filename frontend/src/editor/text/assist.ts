// What the server knows about a place in the text: completions, a description, the definition, the formatted text.
import { autocompletion, type CompletionContext, type CompletionResult } from "@codemirror/autocomplete";
import { EditorView, hoverTooltip, keymap } from "@codemirror/view";
import { server } from "../protocol";
import { applyFix, explain, replaceText } from "../session/actions";
import { checker, say, text } from "../session/state";

async function complete(context: CompletionContext): Promise<CompletionResult | null> {
  if (!context.explicit && !context.matchBefore(/[\p{L}_.][\p{L}\p{N}_]*/u)) return null;
  const answer = await server.complete(context.state.doc.toString(), context.pos).catch(() => undefined);
  if (!answer) return null;
  return {
    from: answer.from,
    options: answer.options.map(({ label, detail }, rank) => ({ label, detail, sortText: `${rank}`.padStart(4, "0") })),
    validFor: /^[\p{L}\p{N}_]*$/u,
  };
}

const hover = hoverTooltip(
  async (view, offset) => {
    const found = (await server.describe(view.state.doc.toString(), offset).catch(() => undefined))?.description;
    if (!found) return null;
    const dom = document.createElement("div");
    dom.className = "hover";
    dom.appendChild(document.createElement("strong")).textContent = found.title;
    if (found.detail) dom.appendChild(document.createElement("pre")).textContent = found.detail;
    return { pos: found.span.from, end: found.span.to, above: true, create: () => ({ dom }) };
  },
  { hideOnChange: true },
);

/** Asks about the text as it is now. The answer is dropped if the text changes before it comes. */
async function askThen<T>(ask: (source: string) => Promise<T>, use: (answer: T) => void): Promise<void> {
  const source = text.current.peek();
  try {
    const answer = await ask(source);
    if (source === text.current.peek()) use(answer);
  } catch (error) {
    say(explain(error), "refusal");
  }
}

export function goToDefinition(offset = text.view.state.selection.main.head): true {
  askThen(
    (source) => server.describe(source, offset),
    ({ definition }) => {
      if (!definition) return say("Put the cursor on a declared name to go to its definition.");
      text.view.focus();
      text.view.dispatch({
        selection: { anchor: definition.from, head: definition.to },
        effects: EditorView.scrollIntoView(definition.from, { y: "center" }),
      });
    },
  );
  return true;
}

/** The hover, for the keyboard. */
function describeCursor(view: EditorView): true {
  askThen(
    (source) => server.describe(source, view.state.selection.main.head),
    ({ description }) =>
      say(description ? `${description.title}\n${description.detail ?? ""}` : "There is no declared name here."),
  );
  return true;
}

/** Applies the first fix on the cursor's line. */
function fixLine({ state }: EditorView): true {
  const { from, to } = state.doc.lineAt(state.selection.main.head);
  const answer = checker.latest.peek();
  const [fix] =
    answer?.diagnostics.filter(({ span }) => span.from <= to && from <= span.to).flatMap(({ fixes }) => fixes) ?? [];
  if (!answer || !fix) say("There is no fix for this line.");
  else if (applyFix(answer.text, fix)) say(`Fixed: ${fix.title}`);
  return true;
}

export function format(): true {
  askThen(server.format, ({ source }) => {
    if (source === text.current.peek()) say("The text is already formatted.");
    else replaceText(source, "format the text");
  });
  return true;
}

export const assist = [
  autocompletion({ override: [complete], icons: false }),
  hover,
  keymap.of([
    { key: "F12", run: () => goToDefinition() },
    { key: "Mod-b", run: () => goToDefinition() },
    { key: "Mod-.", run: fixLine },
    { key: "Mod-i", run: describeCursor },
    { key: "Shift-Alt-f", run: format },
  ]),
  EditorView.domEventHandlers({
    mousedown(event, view) {
      const offset = event.ctrlKey || event.metaKey ? view.posAtCoords(event) : null;
      return offset !== null && goToDefinition(offset);
    },
  }),
];
