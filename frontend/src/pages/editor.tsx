import { render } from "preact";
import { startSession } from "../editor/session/start";
import { Editor } from "../editor/shell/Editor";
import { keepFocus, onGlobalKey } from "../editor/shell/keys";
import "../editor/styles/index.css";
import { HttpFailure } from "../shared/http";

const root = document.getElementById("editor") ?? document.body;

async function start(): Promise<void> {
  try {
    await startSession();
  } catch (error) {
    if (!(error instanceof HttpFailure)) throw error;
    if (error.isTransient) setTimeout(start, 2000);
    root.replaceChildren(
      Object.assign(document.createElement("p"), {
        className: "loading",
        role: "alert",
        textContent: `${error.message} Any draft is still kept in this browser.`,
      }),
    );
    return;
  }
  root.replaceChildren();
  render(<Editor />, root);
  addEventListener("keydown", onGlobalKey);
  keepFocus();
}

start();
