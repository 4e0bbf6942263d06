import { useLayoutEffect, useRef } from "preact/hooks";
import { positioned } from "../canvas/overlays";
import type { Point } from "../canvas/pointer";
import type { Box, Stage } from "../canvas/stage";

const padding = 5;

/** Keeps the heads of the lifelines and the time axis in view when the chart has scrolled past them. */
export function Rulers({ stage }: { stage: Stage }) {
  const [first] = stage.all("lifeline");
  if (!first) return null;
  const { x, y, scale } = stage.view.value;
  const frame = stage.size.value;
  const head = stage.shapeOf(first);
  const [top, left] = [head.y * scale - padding, head.x * scale - padding];
  const inset = 12 * scale;
  return (
    <>
      {x + inset < 0 && (
        <Ruler
          stage={stage}
          kind="tick"
          box={{ x: 0, y: 0, width: left - inset, height: frame.height }}
          shift={{ x: -inset, y }}
        />
      )}
      {y + top < 0 && (
        <Ruler
          stage={stage}
          kind="lifeline"
          box={{ x: 0, y: 0, width: frame.width, height: head.height * scale + 2 * padding }}
          shift={{ x, y: -top }}
        />
      )}
    </>
  );
}

/** A window on a copy of the chart's parts of one kind. */
function Ruler({ stage, kind, box, shift }: { stage: Stage; kind: string; box: Box; shift: Point }) {
  const sheet = useRef<HTMLDivElement>(null);
  const svg = stage.svg.value;
  useLayoutEffect(() => {
    const copy = svg?.cloneNode(false);
    for (const part of stage.all(kind)) copy?.appendChild(part.cloneNode(true));
    sheet.current?.replaceChildren(copy ?? "");
  }, [svg]);
  const transform = `translate(${Math.round(shift.x)}px, ${Math.round(shift.y)}px) scale(${stage.view.value.scale})`;
  return (
    <div class="ruler" style={positioned(box)} aria-hidden="true">
      <div class="sheet" ref={sheet} style={{ transform }} />
    </div>
  );
}
