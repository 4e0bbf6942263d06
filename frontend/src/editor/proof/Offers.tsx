import { useSignal } from "@preact/signals";
import { Plus } from "lucide-preact";
import { focusCanvas, Section } from "../controls/parts";
import { Formula, Words } from "../controls/words";
import { count, timesText } from "../outline";
import type { Contract, Misfit, NextStep } from "../protocol";
import { addStep, nearMisfits, type Offer } from "./next-steps";

export function StepChoices({ contract, offer, steps }: { contract: Contract; offer: Offer; steps: NextStep[] }) {
  return (
    <ul class="offers">
      {steps.map((step) => (
        <li key={`${step.rationale} ${step.from} ${step.references} ${step.state}`}>
          <button type="button" class="offer" onClick={() => addStep(contract, offer, step) && focusCanvas()}>
            <Plus size={15} aria-hidden="true" />
            <span>
              <span class="visually-hidden">Add a step using </span>
              <strong>
                <Words text={step.rationale} />
              </strong>
              <Formula prose={step.prose} />
              <span class="hint">
                {timesText(step)}
                {step.references.length > 0 && `, from ${step.references.join(", ")}`}
                {step.leadsToGoal && <span class="toward"> · leads to the goal</span>}
              </span>
            </span>
          </button>
        </li>
      ))}
    </ul>
  );
}

export function Misfits({ misfits }: { misfits: Misfit[] }) {
  return (
    <ul class="misfits">
      {misfits.map(({ rationale, reason }) => (
        <li key={rationale}>
          <strong>
            <Words text={rationale} />
          </strong>
          <span>
            <Words text={reason} />
          </span>
        </li>
      ))}
    </ul>
  );
}

/** The contracts that can fire, and those that cannot with the reason. */
export function Offers({ title, contract, offer }: { title: string; contract: Contract; offer: Offer | undefined }) {
  const near = offer ? nearMisfits(offer) : [];
  const far = offer?.misfits.filter((misfit) => !near.includes(misfit)) ?? [];
  return (
    <Section title={title}>
      {!offer && <p class="hint">Looking…</p>}
      {offer?.failure && <p class="refusal">{offer.failure}</p>}
      {offer && !offer.failure && offer.steps.length === 0 && (
        <p class="hint">{offer.reached.size > 0 ? "No further contract fits." : "No connection leads on from here."}</p>
      )}
      {offer && <StepChoices contract={contract} offer={offer} steps={offer.steps} />}
      <Reasons
        summary={`${count(near.length, "contract")} ${near.length === 1 ? "does" : "do"} not fit`}
        misfits={near}
        isOpen={contract.verdict === "open" && near.length <= 3}
      />
      <Reasons summary={`${count(far.length, "contract")} elsewhere`} misfits={far} isOpen={false} />
    </Section>
  );
}

function Reasons({ summary, misfits, isOpen }: { summary: string; misfits: Misfit[]; isOpen: boolean }) {
  const toggled = useSignal<boolean | undefined>(undefined);
  const isShown = toggled.value ?? isOpen;
  if (misfits.length === 0) return null;
  const toggle = (event: Event) => {
    event.preventDefault();
    toggled.value = !isShown;
  };
  return (
    <details open={isShown}>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: a summary is a button, and the keyboard clicks it too */}
      <summary class="hint" onClick={toggle}>
        {summary}
      </summary>
      {isShown && <Misfits misfits={misfits} />}
    </details>
  );
}
