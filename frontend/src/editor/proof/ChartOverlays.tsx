import { useSignal } from "@preact/signals";
import { Plus } from "lucide-preact";
import { Callout, positioned, Wire } from "../canvas/overlays";
import { trackPointer } from "../canvas/pointer";
import { centreOf, type Stage } from "../canvas/stage";
import { beginContract } from "../contracts/new-contract";
import { Button } from "../controls/Button";
import { focusCanvas, focusPanel, Problem } from "../controls/parts";
import { Words } from "../controls/words";
import { byId, diagnosticsIn, isError, timesText } from "../outline";
import type { Contract } from "../protocol";
import { checker, diagnostics, layer } from "../session/state";
import { componentsIn, drag, dragFact, dropped, fire } from "./dragging";
import type { Fact } from "./facts";
import { axisOf, type Lane, laneAt, lanesOf } from "./geometry";
import type { Offer } from "./next-steps";
import { Misfits, StepChoices } from "./Offers";
import { OpenRationale } from "./OpenRationale";

interface Props {
  stage: Stage;
  contract: Contract;
  fact: Fact | undefined;
  offer: Offer | undefined;
}

export function ChartOverlays(props: Props) {
  if (!props.stage.svg.value) return null;
  const drop = dropped.value?.offer.source === checker.drawn.value?.text ? dropped.value : undefined;
  return (
    <>
      {props.fact && <Lanes {...props} fact={props.fact} />}
      {props.fact && <Handle {...props} fact={props.fact} />}
      <NewTime {...props} />
      {drop ? <DropCallout {...props} drop={drop} /> : !drag.value && <FaultCallout {...props} />}
    </>
  );
}

/** Shows where the selected fact can go. Where the chart lacks a lifeline that matters, a ghost stands in. */
function Lanes({ stage, contract, fact, offer }: Props & { fact: Fact }) {
  const link = drag.value?.kind === "link" ? drag.value : undefined;
  const lanes = lanesOf(stage, componentsIn(offer));
  const over = link && laneAt(lanes, link.pointer);
  const stepsAt = (component: string) => offer?.steps.filter((step) => step.component === component) ?? [];
  const isShown = (lane: Lane) => {
    const fits = stepsAt(lane.component).length > 0;
    return link ? fits || lane.isGhost || lane === over : fits && contract.verdict === "open";
  };
  const [first, ...others] = over ? stepsAt(over.component) : [];
  return (
    <>
      {lanes.filter(isShown).map((lane) => (
        <div
          key={lane.component}
          class="lane"
          style={positioned(lane.box)}
          data-lane={lane.component}
          data-ghost={lane.isGhost ? "" : undefined}
          data-fits={stepsAt(lane.component).length > 0 ? "" : undefined}
          data-over={lane === over ? "" : undefined}
        >
          {lane.isGhost && offer && (
            <button
              type="button"
              title={`Go on from ${fact.label} to ${lane.component}`}
              onClick={() =>
                fire(contract, fact, offer, lane.component, {
                  ...stage.inPicture({ x: lane.centre, y: lane.box.y + 44 }),
                  width: 0,
                  height: 0,
                })
              }
            >
              <span>
                <Words text={lane.component} />
              </span>
            </button>
          )}
        </div>
      ))}
      {link && over && offer && (
        <div class="drag-label" style={positioned({ x: over.centre, y: link.pointer.y })}>
          {!first
            ? "Nothing fits: drop to see why"
            : others.length > 0
              ? `${others.length + 1} steps fit`
              : `${first.rationale} ${timesText(first)}`}
        </div>
      )}
      {link && (
        <Wire
          from={handleAt(stage, fact) ?? link.pointer}
          to={over ? { x: over.centre, y: link.pointer.y } : link.pointer}
        />
      )}
    </>
  );
}

function handleAt(stage: Stage, fact: Fact) {
  const part = stage.find(fact.kind, fact.id);
  if (!part) return undefined;
  const box = stage.inFrame(stage.shapeOf(part));
  // A trigger's arrow ends on the very lifeline that it is to be dragged to, so its handle is at the start.
  return { x: fact.kind === "trigger" ? box.x : box.x + box.width + 7, y: centreOf(box).y };
}

function Handle({ stage, contract, fact }: Props & { fact: Fact }) {
  const point = handleAt(stage, fact);
  if (!point || drag.value?.kind === "time") return null;
  const toList = () => focusPanel(".offer", "summary");
  return (
    <button
      type="button"
      class="handle"
      style={positioned(point)}
      aria-label={`Next step from ${fact.label}`}
      title="Drag onto a lifeline to add the next step"
      onPointerDown={(event) => {
        event.preventDefault();
        focusCanvas();
        trackPointer(event, { ...dragFact(stage, contract, fact, event, true), click: toList });
      }}
      onClick={(event) => event.detail === 0 && toList()}
    >
      <Plus size={14} strokeWidth={2.5} aria-hidden="true" />
    </button>
  );
}

/** The step's outline at the time that it is being dragged to. */
function NewTime({ stage }: Props) {
  const moving = drag.value?.kind === "time" ? drag.value : undefined;
  const part = moving && stage.find("step", moving.step.id);
  if (!moving || !part) return null;
  const axis = axisOf(stage, moving.step);
  const from = moving.time - moving.step.to + moving.step.from;
  const [box, y] = [stage.inFrame(stage.shapeOf(part)), axis.yOf(from)];
  return (
    <>
      <div class="time-line" style={positioned({ x: 0, y })} />
      <div class="step-outline" style={positioned({ ...box, y: box.y + y - axis.yOf(moving.step.from) })} />
      <div class="drag-label" style={positioned({ x: centreOf(box).x, y })}>
        {moving.step.name} {timesText({ from, to: moving.time })}
      </div>
    </>
  );
}

function DropCallout({ stage, contract, drop }: Props & { drop: NonNullable<typeof dropped.value> }) {
  const { fact, component, offer, at } = drop;
  const steps = offer.steps.filter((step) => step.component === component);
  const misfits = offer.misfits.filter((misfit) => misfit.component === component);
  const type = byId(layer.value.components, component)?.type;
  const hasContracts =
    !type || layer.value.contracts.some((one) => (one.component ?? one.layer) === type && !one.lemma);
  const title = !type
    ? `${steps.length > 0 ? "What" : "Nothing"} to pass on from ${fact.label}`
    : steps.length > 0
      ? `Which contract of ${component}?`
      : `${component} cannot fire from ${fact.label}`;
  return (
    <Callout stage={stage} at={at} label={title} onClose={() => (dropped.value = undefined)}>
      <h3 aria-live="polite">{title}</h3>
      <StepChoices contract={contract} offer={offer} steps={steps} />
      <Misfits misfits={misfits} />
      {steps.length + misfits.length === 0 && (
        <p class="hint">
          {offer.failure ??
            (!type
              ? "It says nothing new of a port that feeds an own output."
              : hasContracts
                ? `Nothing that is known here reaches an input of ${component}.`
                : `${component} has no contract yet.`)}
        </p>
      )}
      {!hasContracts && (
        <div class="buttons">
          <Button icon={Plus} onClick={() => beginContract(type)}>
            New contract
          </Button>
        </div>
      )}
    </Callout>
  );
}

/** The reason for a faulty step, at the step: the selected one if that is faulty, else the first. */
function FaultCallout({ stage, contract, fact }: Props) {
  const closed = useSignal("");
  const errors = diagnostics.value.filter(isError);
  const faulty = contract.steps.filter((step) => diagnosticsIn(errors, step.span).length > 0);
  const step = faulty.find(({ id }) => fact?.kind === "step" && id === fact.id) ?? faulty[0];
  const part = step && stage.find("step", step.id);
  const [error] = step ? diagnosticsIn(errors, step.span) : [];
  const key = `${fact?.id} ${step?.id} ${error?.message}`;
  if (!step || !part || !error || closed.value === key) return null;
  return (
    <Callout
      stage={stage}
      at={stage.shapeOf(part)}
      label={`Problem in ${step.name}`}
      tone="bad"
      onClose={() => (closed.value = key)}
    >
      <Problem diagnostic={error} brief>
        <OpenRationale step={step} diagnostic={error} />
      </Problem>
    </Callout>
  );
}
