// Where things are in a drawn chart. All results are in the frame's pixels.
import type { Point } from "../canvas/pointer";
import type { Box, Stage } from "../canvas/stage";
import type { Step } from "../protocol";

/** A strip of the frame that stands for a component. A ghost is one that the chart has no lifeline for yet. */
export interface Lane {
  component: string;
  centre: number;
  box: Box;
  isGhost: boolean;
}

/** The lane of the layer's own outputs. No component can have this name. */
export const ownOutputs = "own outputs";
export const ghostWidth = 124;
const mostGhosts = 4;
const gap = 8;

/** Ghosts share one column: beside the chart if that is in view, else at the frame's edge. */
export function ghostsFrom(stage: Stage): number {
  const chart = stage.inFrame(stage.extent);
  return Math.min(chart.x + chart.width, stage.size.value.width - ghostWidth - 4);
}

export function lanesOf(stage: Stage, wanted: readonly string[]): Lane[] {
  const frame = stage.size.value;
  const chart = stage.inFrame(stage.extent);
  const drawn = stage.all("lifeline").map((part) => {
    const head = stage.inFrame(stage.shapeOf(part));
    const box = { ...head, height: chart.y + chart.height - head.y };
    return {
      component: part.dataset.own === "outputs" ? ownOutputs : (part.dataset.id ?? ""),
      centre: head.x + head.width / 2,
      box,
      isGhost: false,
    };
  });
  const missing = [...new Set(wanted)]
    .filter((component) => !drawn.some((lane) => lane.component === component))
    .slice(0, mostGhosts);
  const x = ghostsFrom(stage);
  const top = Math.max(8, drawn[0]?.box.y ?? 8);
  const bottom = Math.min(Math.max(chart.y + chart.height, top + 100 * missing.length), frame.height - 52);
  const share = (bottom - top + gap) / missing.length;
  const ghosts = missing.map((component, index) => {
    const box = { x, y: top + index * share, width: ghostWidth - gap, height: share - gap };
    return { component, centre: box.x + box.width / 2, box, isGhost: true };
  });
  return [...ghosts, ...drawn.filter((lane) => lane.component !== "")];
}

/** Ghosts lie on top, so they come first. Between lifelines, the nearer one counts. */
export function laneAt(lanes: readonly Lane[], { x, y }: Point): Lane | undefined {
  const ghosts = lanes.filter(({ box, isGhost }) => isGhost && box.x <= x && x <= box.x + box.width + gap);
  const ghost = ghosts.findLast(({ box }) => box.y <= y) ?? ghosts[0];
  const near = lanes.filter(({ centre, box, isGhost }) => !isGhost && Math.abs(centre - x) <= box.width / 2 + 24);
  return ghost ?? near.sort((a, b) => Math.abs(a.centre - x) - Math.abs(b.centre - x))[0];
}

export interface TimeAxis {
  yOf(time: number): number;
  /** The time of the row that holds this height. */
  timeAt(y: number): number;
}

/** The axis as a step sees it. It runs on evenly between and beyond the ticks. */
export function axisOf(stage: Stage, { scope, from }: Step, heldAt = Number.POSITIVE_INFINITY): TimeAxis {
  const ticks = new Map<number, number>();
  const rows = new Map<number, Box>();
  // An inner scope draws its times again, further down, and those are the ones that count.
  const seen = stage
    .all("tick")
    .filter(({ dataset }) => `${scope}/`.startsWith(dataset.scope ? `${dataset.scope}/` : ""));
  for (const tick of seen.sort((a, b) => (a.dataset.scope?.length ?? 0) - (b.dataset.scope?.length ?? 0))) {
    const { dataset } = tick;
    const [time, y] = [Number(dataset.time), stage.inFrame({ x: 0, y: Number(dataset.y) }).y];
    for (const [other, otherY] of ticks) if (other > time !== otherY > y) ticks.delete(other);
    ticks.set(time, y);
    rows.set(time, stage.inFrame(stage.boxOf(tick)));
  }
  const points = [...ticks].sort(([a], [b]) => a - b);
  const unit = 48 * stage.view.value.scale;
  // The space above a row counts as that row, since the boxes of its steps stand there. Folded times are spread
  // over that space: for the step that is held there, over what lies above the hand, so that it does not jump.
  const flipped = points.flatMap(([time, middle]): [number, number][] => {
    const { y = middle, height = 0 } = rows.get(time) ?? {};
    return [
      [time === from ? Math.min(heldAt - 3, y) : y, time - 0.49],
      [y + height + 2, time + 0.49],
      [y + height + 2.1, time + 0.51],
    ];
  });
  return {
    yOf: (time) => interpolate(points, time, unit),
    timeAt: (y) => Math.max(0, Math.round(interpolate(flipped, y, 1 / unit))),
  };
}

function interpolate(points: [number, number][], at: number, slopeOutside: number): number {
  const before = points.findLast(([key]) => key <= at);
  const after = points.find(([key]) => key > at);
  const [key, value] = before ?? after ?? [0, 0];
  return value + (at - key) * (before && after ? (after[1] - before[1]) / (after[0] - before[0]) : slopeOutside);
}
