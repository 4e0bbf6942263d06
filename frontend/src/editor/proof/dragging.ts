// The two drags of a proof: from a fact to a lifeline, which adds a step, and of a step along the time axis.
import { signal } from "@preact/signals";
import type { Gesture, Point } from "../canvas/pointer";
import { type Box, clamp, type Stage } from "../canvas/stage";
import { byId } from "../outline";
import type { Contract, Step } from "../protocol";
import { perform } from "../session/actions";
import { isSelected, selection } from "../session/state";
import { type Fact, thingOf } from "./facts";
import { axisOf, ghostsFrom, laneAt, lanesOf, ownOutputs } from "./geometry";
import { addStep, nearMisfits, type Offer, offerFrom } from "./next-steps";
import { putStep } from "./StepPanel";

/** Points are in the frame's pixels. */
export type Drag = { kind: "link"; fact: Fact; pointer: Point } | { kind: "time"; step: Step; time: number };

export const drag = signal<Drag | undefined>(undefined);
/** A drop that needs a word: several contracts fit, or none does. `at` is in the picture's units. */
export const dropped = signal<{ fact: Fact; component: string; offer: Offer; at: Box } | undefined>(undefined);

/** The components that get a ghost lifeline if the chart lacks them: those that fit first. */
export function componentsIn(offer: Offer | undefined): string[] {
  return (offer ? [...offer.steps, ...nearMisfits(offer)] : []).flatMap(({ component }) => component ?? []);
}

/** From a fact's handle a drag always links. From a step's body it mostly moves the step. */
export function dragFact(
  stage: Stage,
  contract: Contract,
  fact: Fact,
  press: PointerEvent,
  isHandle: boolean,
): Gesture {
  const step = fact.kind === "step" && !isHandle ? byId(contract.steps, fact.id) : undefined;
  const start = stage.inPicture(stage.fromWindow({ x: press.clientX, y: press.clientY }));
  const self = thingOf(fact, contract);

  const dragAt = (point: Point): Drag => {
    const pointer = stage.fromWindow(point);
    const origin = stage.inFrame(start);
    const time = step && timeFor(stage, step, origin, pointer);
    return step && time !== undefined ? { kind: "time", step, time } : { kind: "link", fact, pointer };
  };
  return stage.scrolling({
    move(point) {
      if (selection.value.length !== 1 || !isSelected(self)) selection.value = [self];
      drag.value = dragAt(point);
    },
    drop(point) {
      const last = dragAt(point);
      if (last.kind === "time") moveStep(contract, last.step, last.time - last.step.to);
      else link(stage, contract, fact, last.pointer);
    },
    end: () => (drag.value = undefined),
  });
}

/** Where a step that is dragged by its body would end. Undefined while the pointer is on its way to another component. */
function timeFor(stage: Stage, step: Step, origin: Point, pointer: Point): number | undefined {
  const axis = axisOf(stage, step, origin.y);
  // The time by which the step is held goes to the row under the pointer.
  const shift = axis.timeAt(pointer.y) - clamp(axis.timeAt(origin.y), step.from, step.to);
  if (Math.abs(pointer.x - origin.x) > 48) {
    const lane = laneAt(lanesOf(stage, []), pointer);
    const isOther =
      lane !== undefined &&
      !step.rationale.startsWith(`${lane.component}.`) &&
      !(lane.component === ownOutputs && step.rationale === "logic");
    // What follows from a step is never earlier, so an earlier row means a move on whichever lifeline.
    const isEarlierRow = shift < 0 && pointer.y >= axis.yOf(0);
    if (pointer.x >= ghostsFrom(stage) || (isOther && !isEarlierRow)) return undefined;
  }
  return Math.max(step.to - step.from, step.to + shift);
}

export function moveStep(contract: Contract, step: Step, by: number): void {
  if (by === 0) return;
  perform({
    label: `move ${step.name}`,
    edits: (outline) => {
      const now = byId(byId(outline.contracts, contract.id)?.steps ?? [], step.id) ?? step;
      const shift = Math.max(by, -now.from);
      return [putStep(contract, now, { ...now, from: now.from + shift, to: now.to + shift })];
    },
  });
}

async function link(stage: Stage, contract: Contract, fact: Fact, pointer: Point): Promise<void> {
  const offer = await offerFrom(contract, fact);
  const lane = laneAt(lanesOf(stage, componentsIn(offer)), pointer);
  if (lane)
    fire(contract, fact, offer, lane.component, {
      ...stage.inPicture({ x: lane.centre, y: pointer.y }),
      width: 0,
      height: 0,
    });
}

/** Adds the step if exactly one of the component's contracts fits. Otherwise the user gets the choice, or the reasons. */
export function fire(contract: Contract, fact: Fact, offer: Offer, component: string, at: Box): void {
  const [only, ...others] = offer.steps.filter((step) => step.component === component);
  if (only && others.length === 0) addStep(contract, offer, only);
  else dropped.value = { fact, component, offer, at };
}
