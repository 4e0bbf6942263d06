import { signal } from "@preact/signals";
import { Dialog } from "../controls/layers";
import { focusCanvas, focusView } from "../controls/parts";
import { save } from "../session/actions";
import { editCommands } from "../session/clipboard";
import { views } from "../session/place";
import { checker, isTextOpen, text } from "../session/state";
import { openView } from "./TopBar";

export const isHelpOpen = signal(false);

/** The keys that work everywhere, unless what has the focus has used them. */
export function onGlobalKey(event: KeyboardEvent): void {
  const target = event.target instanceof HTMLElement ? event.target : document.body;
  if (event.defaultPrevented || target.closest("dialog")) return;
  const isTyping = target.matches("input, select, [contenteditable]");
  const command = (event.ctrlKey || event.metaKey) && !event.altKey ? event.key.toLowerCase() : "";
  // On a Mac, Alt with a digit is how many keyboards type a bracket.
  const typesSign = isTyping && navigator.platform.startsWith("Mac");
  const digit = event.altKey && !event.ctrlKey && !typesSign ? Number(/^Digit(\d)$/.exec(event.code)?.[1]) : 0;
  const view = views[digit - 1];
  // Words that the user has marked on the page are the browser's to copy.
  const isForBrowser = isTyping || event.shiftKey || (command === "c" && getSelection()?.isCollapsed === false);
  const editing = isForBrowser ? undefined : editCommands().find(({ key }) => key === command);

  if (command === "s") {
    // A field that is being typed in commits when it loses the focus.
    target.blur();
    target.focus();
    save();
  } else if ((command === "z" || command === "y") && !target.hasAttribute("data-own-undo")) {
    if (command === "y" || event.shiftKey) text.redo();
    else text.undo();
  } else if (editing) {
    editing.run();
  } else if (view) {
    openView(view);
    requestAnimationFrame(focusView);
  } else if (digit === views.length + 1) {
    isTextOpen.value = !text.view.hasFocus;
    requestAnimationFrame(() => (isTextOpen.value ? text.view.focus() : focusCanvas()));
  } else if (event.key === "Escape" && target.closest(".panel")) focusCanvas();
  else if (event.key === "?" && !isTyping) isHelpOpen.value = true;
  else return;
  event.preventDefault();
}

/** When an edit removes the control that had the focus, the keyboard goes on from the picture. */
export function keepFocus(): void {
  let focused: EventTarget | null = null;
  addEventListener("focusin", ({ target }) => (focused = target));
  const rescue = () => {
    if (document.activeElement === document.body && focused instanceof Node && !focused.isConnected) focusView();
  };
  checker.drawn.subscribe(() => requestAnimationFrame(rescue));
}

const keys: Record<string, [string, string][]> = {
  Everywhere: [
    ["Alt+1 … 4", "Change the view"],
    ["Alt+5", "Go to the text, or close it"],
    ["Ctrl+Z", "Undo"],
    ["Ctrl+Shift+Z", "Redo"],
    ["Ctrl+S", "Save"],
    ["Alt+←", "Back to the previous view"],
    ["Esc", "From the panel back to the picture"],
  ],
  "In a picture": [
    ["Arrows", "Select the next part"],
    ["Enter", "Go to its panel"],
    ["Delete", "Delete it"],
    ["Ctrl+A", "Select all components, or all steps"],
    ["Shift+click", "Select one more"],
    ["Ctrl+C, V", "Copy and paste; also a contract"],
    ["Ctrl+D", "Duplicate"],
    ["Alt+↑ ↓", "Move a step in time"],
    ["Shift+Arrows", "Pan, as do the wheel and a drag"],
    ["+ − 0", "Zoom, as does Ctrl+wheel; fit"],
    ["/", "Find a component or port"],
    ["Alt+↓ ↑", "Open a subsystem; leave it"],
    ["G", "Group components into a subsystem"],
  ],
  "In the text": [
    ["Ctrl+Space", "Complete"],
    ["Ctrl+I", "Describe the name"],
    ["F12", "Go to its definition"],
    ["F8", "Next problem"],
    ["Ctrl+.", "Apply the line's fix"],
    ["Shift+Alt+F", "Format"],
    ["Ctrl+F", "Find and replace"],
  ],
};

export function KeyHelp() {
  return (
    <Dialog wide title="Keys" onClose={() => (isHelpOpen.value = false)}>
      <div class="keys">
        {Object.entries(keys).map(([title, list]) => (
          <section key={title}>
            <h3>{title}</h3>
            <dl>
              {list.map(([key, action]) => (
                <div key={key}>
                  <dt>
                    <kbd>{key}</kbd>
                  </dt>
                  <dd>{action}</dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
      <p class="hint">On a Mac, ⌘ stands for Ctrl, except in Ctrl+Space.</p>
    </Dialog>
  );
}
