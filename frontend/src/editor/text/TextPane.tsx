import { useSignal } from "@preact/signals";
import { X } from "lucide-preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { trackPointer } from "../canvas/pointer";
import { IconButton } from "../controls/Button";
import { isTextOpen, text } from "../session/state";
import { format, goToDefinition } from "./assist";
import { follow } from "./follow";

const [narrowest, widest] = [20, 80];

export function TextPane() {
  const host = useRef<HTMLDivElement>(null);
  const percent = useSignal(38);
  const resize = (to: number) => {
    percent.value = Math.round(Math.max(narrowest, Math.min(widest, to)) * 10) / 10;
  };
  useLayoutEffect(() => {
    host.current?.append(text.view.dom);
    text.view.requestMeasure();
    return follow();
  }, []);

  return (
    <section class="text-pane" aria-label="Text" style={{ width: `${percent.value}%` }}>
      <header class="strip">
        <h2>Text</h2>
        <button type="button" class="quiet" title="F12, or Ctrl+click a name" onClick={() => goToDefinition()}>
          Go to definition
        </button>
        <button type="button" class="quiet" title="Shift+Alt+F" onClick={format}>
          Format
        </button>
        <IconButton icon={X} label="Close the text" onClick={() => (isTextOpen.value = false)} />
      </header>
      <div class="text-host" ref={host} />
      <hr
        class="splitter"
        tabIndex={0}
        aria-label="Width of the text"
        aria-orientation="vertical"
        aria-valuemin={narrowest}
        aria-valuemax={widest}
        aria-valuenow={percent.value}
        onPointerDown={(event) => {
          event.preventDefault();
          trackPointer(event, { move: ({ x }) => resize((x / innerWidth) * 100) });
        }}
        onKeyDown={({ key }) => resize(percent.value + ({ ArrowLeft: -4, ArrowRight: 4 }[key] ?? 0))}
      />
    </section>
  );
}
