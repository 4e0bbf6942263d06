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

/** A card that points at a part of the picture: below it if there is room, else beside or above it. */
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
      { side: "below", x, y: anchor.y + anchor.height + gap },
      { side: "right", x: anchor.x + anchor.width + gap, y },
      { side: "left", x: anchor.x - width - gap, y },
      { side: "above", x, y: anchor.y - height - gap },
    ];
    const fits = (place: Point) =>
      place.x >= 0 && place.y >= 0 && place.x + width <= frame.width && place.y + height <= frame.height;
    const place = places.find(fits) ?? { side: "over", x, y };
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

/** The line that follows a drag. Its ends are in the frame's pixels. */
export function Wire({ from, to }: { from: Point; to: Point }) {
  const middle = (from.x + to.x) / 2;
  return (
    <svg class="wire" aria-hidden="true">
      <path d={`M${from.x} ${from.y} C${middle} ${from.y} ${middle} ${to.y} ${to.x} ${to.y}`} />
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
