// What lies on top of a picture.
import { X } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { IconButton } from "../controls/Button";
import type { Point } from "./pointer";
import { type Box, centreOf, clamp, type Stage } from "./stage";

interface CalloutProps {
  stage: Stage;
  /** In the picture's units. */
  at: Box;
  label: string;
  tone?: "bad";
  onClose(): void;
  children: ComponentChildren;
}

/** A card that points at a part of the picture: from the side where it hides the least. */
export function Callout({ stage, at, label, tone, onClose, children }: CalloutProps) {
  const card = useRef<HTMLElement>(null);
  const anchor = stage.inFrame(at);
  const frame = stage.size.value;
  useLayoutEffect(() => {
    if (!card.current) return;
    const { offsetWidth: width, offsetHeight: height, style, dataset } = card.current;
    const [gap, edge] = [10, 8];
    const centre = centreOf(anchor);
    const x = clamp(centre.x - width / 2, edge, frame.width - width - edge);
    const y = clamp(centre.y - height / 2, edge, frame.height - height - edge);
    const places = [
      { side: "right", x: anchor.x + anchor.width + 3 * gap, y },
      { side: "below", x, y: anchor.y + anchor.height + gap },
      { side: "left", x: anchor.x - width - gap, y },
      { side: "above", x, y: anchor.y - height - gap },
    ];
    const fits = (place: Point) =>
      place.x >= 0 && place.y >= 0 && place.x + width <= frame.width && place.y + height <= frame.height;
    const parts = [...stage.all("step"), ...stage.all("goal"), ...stage.all("component")].map((part) =>
      stage.inFrame(stage.shapeOf(part)),
    );
    const hidden = (corner: Point) => parts.reduce((sum, part) => sum + overlap(part, { ...corner, width, height }), 0);
    const place = places.filter(fits).sort((a, b) => hidden(a) - hidden(b))[0] ?? { side: "over", x, y };
    dataset.side = place.side;
    style.translate = `${Math.round(place.x)}px ${Math.round(place.y)}px`;
    style.setProperty("--tip-x", `${clamp(centre.x - place.x, 16, width - 16)}px`);
    style.setProperty("--tip-y", `${clamp(centre.y - place.y, 16, height - 16)}px`);
  });
  return (
    <section class="callout" ref={card} data-tone={tone} aria-label={label}>
      <div class="callout-body">{children}</div>
      <IconButton icon={X} label="Close" onClick={onClose} />
    </section>
  );
}

function overlap(a: Box, b: Box): number {
  const shared = (start: "x" | "y", length: "width" | "height") =>
    Math.max(0, Math.min(a[start] + a[length], b[start] + b[length]) - Math.max(a[start], b[start]));
  return shared("x", "width") * shared("y", "height");
}

/** The line that follows a drag. Its ends are in the frame's pixels; a port's wire leaves on the port's own side. */
export function Wire({ from, to, side }: { from: Point; to: Point; side?: 1 | -1 }) {
  const half = (to.x - from.x) / 2;
  const bend = side ? side * clamp(Math.abs(half), Math.min(60, Math.abs(to.y - from.y)), 140) : half;
  return (
    <svg class="wire" aria-hidden="true">
      <path d={`M${from.x} ${from.y} C${from.x + bend} ${from.y} ${to.x - bend} ${to.y} ${to.x} ${to.y}`} />
      <circle cx={to.x} cy={to.y} r="5" />
    </svg>
  );
}

export function positioned({ x, y, width, height }: Point & Partial<Box>) {
  const pixels = (value: number | undefined) => (value === undefined ? undefined : `${Math.round(value)}px`);
  return { left: pixels(x), top: pixels(y), width: pixels(width), height: pixels(height) };
}

/** The neighbour in a list. From outside the list, its first or last item. */
export function neighbour<T>(list: readonly T[], index: number, step: number): T | undefined {
  return index < 0 ? list.at(step > 0 ? 0 : -1) : list[clamp(index + step, 0, list.length - 1)];
}
