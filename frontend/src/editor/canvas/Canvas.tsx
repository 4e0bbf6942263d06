import { effect } from "@preact/signals";
import { Maximize, Minus, Plus } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { IconButton } from "../controls/Button";
import { type Gesture, trackPointer } from "./pointer";
import type { Stage } from "./stage";

interface Props {
  stage: Stage;
  svg: string | undefined;
  /** Names the picture and its keys, for screen readers. */
  label: string;
  /** The spoken name of a part of the picture. Parts without one cannot be picked. */
  nameOf?(part: DOMStringMap): string | undefined;
  /** How a part stands out; it becomes its `data-mark`. */
  markOf?(part: DOMStringMap): string | undefined;
  /** The part that the keyboard is on. */
  active?: { kind: string; id: string };
  /** What a press on a part, or on nothing, does. A drag pans unless the gesture has a `move`. */
  press?(part: DOMStringMap | undefined, event: PointerEvent): Gesture;
  /** For a double click. Returns whether the part opens; else it is brought to the middle. */
  onOpen?(part: DOMStringMap): boolean;
  /** Returns whether it used the key. */
  onKey?(event: KeyboardEvent): boolean;
  children?: ComponentChildren;
}

const panKeys: Record<string, [number, number]> = {
  ArrowLeft: [80, 0],
  ArrowRight: [-80, 0],
  ArrowUp: [0, 80],
  ArrowDown: [0, -80],
};
const zoomKeys: Record<string, number> = { "+": 1.25, "=": 1.25, "-": 0.8 };

/** The server's picture, with pan, zoom and picking added. The children lie on top of it, in the frame's pixels. */
export function Canvas({ stage, svg, label, nameOf, markOf, active, press, onOpen, onKey, children }: Props) {
  const frame = useRef<HTMLDivElement>(null);
  const sheet = useRef<HTMLDivElement>(null);
  const activeId = useId();

  useLayoutEffect(
    () => (frame.current && sheet.current ? mount(stage, frame.current, sheet.current) : undefined),
    [stage],
  );

  useLayoutEffect(() => {
    const root = svg ? parse(svg) : undefined;
    sheet.current?.replaceChildren(...(root ? [root] : []));
    stage.show(root);
  }, [stage, svg]);

  useLayoutEffect(() => {
    for (const part of sheet.current?.querySelectorAll<SVGElement>("[data-kind]") ?? []) {
      const name = nameOf?.(part.dataset);
      const isActive = active !== undefined && part.dataset.kind === active.kind && part.dataset.id === active.id;
      setAttribute(part, "role", name && "button");
      setAttribute(part, "aria-label", name);
      setAttribute(part, "data-mark", markOf?.(part.dataset));
      setAttribute(part, "id", isActive ? activeId : undefined);
    }
    // Set here, not in the markup: it must never name a part that the picture lacks.
    if (frame.current) setAttribute(frame.current, "aria-activedescendant", document.getElementById(activeId)?.id);
  });

  // A new picture is arranged afresh, so what is selected is brought back into view then too.
  useLayoutEffect(() => {
    const part = active && stage.find(active.kind, active.id);
    if (part && active.kind !== "connection") stage.reveal(stage.shapeOf(part));
  }, [stage, svg, stage.size.value, active?.kind, active?.id]);

  const onPointerDown = (event: PointerEvent) => {
    if (event.button > 1) return;
    const part = (event.target as Element).closest<SVGElement>("[role=button]")?.dataset;
    let last = { x: event.clientX, y: event.clientY };
    const pan: Gesture["move"] = (point) => {
      stage.panBy(point.x - last.x, point.y - last.y);
      last = point;
    };
    trackPointer(event, { move: pan, ...(event.button === 0 ? press?.(part, event) : {}) });
  };

  const onDblClick = (event: MouseEvent) => {
    const part = (event.target as Element).closest<SVGElement>("[role=button]");
    if (part && onOpen?.(part.dataset)) return;
    if (part) stage.centreOn(stage.boxOf(part));
    else stage.zoomBy(2, stage.fromWindow({ x: event.clientX, y: event.clientY }));
  };

  const onKeyDown = (event: KeyboardEvent) => {
    const [pan, zoom] = [panKeys[event.key], zoomKeys[event.key]];
    // Alt with a sideways arrow is the browser's Back or Forward.
    if (event.ctrlKey || event.metaKey || (event.altKey && pan?.[0])) return;
    if (pan && (event.shiftKey || !onKey)) stage.panBy(...pan);
    else if (zoom) stage.zoomBy(zoom);
    else if (event.key === "0") stage.fit();
    else if (!onKey?.(event)) return;
    event.preventDefault();
  };

  const onWheel = (event: WheelEvent) => {
    event.preventDefault();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 20;
    const [dx, dy] = [event.deltaX * unit, event.deltaY * unit];
    // A pinch on a touchpad comes as a wheel with Ctrl.
    if (event.ctrlKey || event.metaKey) {
      stage.zoomBy(
        Math.exp((-Math.sign(dy) * Math.min(Math.abs(dy), 25)) / 100),
        stage.fromWindow({ x: event.clientX, y: event.clientY }),
      );
    } else if (event.shiftKey && dx === 0) stage.panBy(-dy, 0);
    else stage.panBy(-dx, -dy);
  };

  return (
    <div class="canvas">
      <div
        class="viewport"
        ref={frame}
        role="application"
        aria-label={label}
        tabIndex={0}
        {...{ onPointerDown, onDblClick, onKeyDown, onWheel }}
      >
        <div class="sheet" ref={sheet} />
      </div>
      {children}
      {svg && <Zoom stage={stage} />}
    </div>
  );
}

function Zoom({ stage }: { stage: Stage }) {
  return (
    <div class="floating zoom">
      <IconButton icon={Minus} label="Zoom out" keys="−" onClick={() => stage.zoomBy(0.8)} />
      <button type="button" class="quiet" title="Zoom to 100%" onClick={() => stage.zoomBy(1 / stage.view.value.scale)}>
        {Math.round(stage.view.value.scale * 100)}%
      </button>
      <IconButton icon={Plus} label="Zoom in" keys="+" onClick={() => stage.zoomBy(1.25)} />
      <IconButton icon={Maximize} label="Fit to the window" keys="0" onClick={() => stage.fit()} />
    </div>
  );
}

function mount(stage: Stage, frame: HTMLElement, sheet: HTMLElement): () => void {
  stage.frame = frame;
  const measure = () => {
    stage.size.value = { width: frame.clientWidth, height: frame.clientHeight };
    stage.settle();
  };
  const observer = new ResizeObserver(() => {
    const { width, height } = stage.size.peek();
    if (width !== frame.clientWidth || height !== frame.clientHeight) measure();
  });
  observer.observe(frame);
  measure();
  const stop = effect(() => {
    const { x, y, scale } = stage.view.value;
    sheet.style.transform = `translate(${Math.round(x)}px, ${Math.round(y)}px) scale(${scale})`;
  });
  return () => {
    stop();
    observer.disconnect();
    stage.svg.value = undefined;
  };
}

function parse(svg: string): SVGSVGElement | undefined {
  const root = new DOMParser().parseFromString(svg, "image/svg+xml").querySelector("svg");
  if (!root) return undefined;
  // As an image it would hide its parts from screen readers, and its title would pop up wherever the pointer rests.
  for (const name of ["role", "aria-label", "aria-labelledby", "aria-describedby"]) root.removeAttribute(name);
  for (const title of root.querySelectorAll(":scope > title, :scope > desc")) title.remove();
  for (const link of root.querySelectorAll("a")) link.replaceWith(...link.childNodes);
  return root;
}

function setAttribute(element: Element, name: string, value: string | undefined): void {
  if (value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}
