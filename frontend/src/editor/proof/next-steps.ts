import { signal, useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";

import { inside, portsOf } from "../outline";
import { type Contract, type Misfit, type NextStep, type NextSteps, type Outline, server } from "../protocol";
import { applyChanges, explain } from "../session/actions";
import { checker, isStale, outline } from "../session/state";
import { type Fact, scopeFor, thingOf } from "./facts";
import { ownOutputs } from "./geometry";

/** The steps that can be added to `source`, or why they could not be worked out. */
export interface Offer extends NextSteps {
  source: string;
  /** The components that the fact's ports belong to or feed. Their misfits are the ones that a user wonders about. */
  reached: Set<string>;
  failure?: string;
}

/** The open case that the user is working in. */
export const chosenScope = signal<string | undefined>(undefined);

let last: { source: string; key: string; offer: Promise<Offer> } | undefined;

/** The panel, the lifelines and a drop all ask the same question, so the latest answer is kept. */
export function offerFrom(contract: Contract, fact: Fact | undefined): Promise<Offer> {
  const source = checker.drawn.peek()?.text ?? "";
  const question = [contract.id, scopeFor(contract, fact, chosenScope.peek()), fact?.says && fact.label] as const;
  const key = JSON.stringify(question);
  if (last?.source === source && last.key === key) return last.offer;
  const reached = reachedBy(fact, inside(outline.peek(), contract.layer));
  const offer = server.next(source, ...question).then(
    ({ steps, misfits }) => ({
      steps: steps.map((step) => (step.rationale === "logic" ? { ...step, component: ownOutputs } : step)),
      misfits,
      source,
      reached,
    }),
    (error) => {
      last = undefined;
      return { steps: [], misfits: [], source, reached, failure: explain(error) };
    },
  );
  last = { source, key, offer };
  return offer;
}

function reachedBy(fact: Fact | undefined, model: Outline): Set<string> {
  const ports = fact?.says?.ports;
  if (ports === undefined) return new Set(model.components.map(({ id }) => id));

  const fed = new Set(model.connections.filter(({ from }) => ports.includes(from)).map(({ to }) => to));
  return new Set(
    portsOf(model)
      .filter(({ id, input }) => input && (fed.has(id) || ports.includes(id)))
      .map(({ component }) => component),
  );
}

export function nearMisfits({ misfits, reached }: Offer): Misfit[] {
  return misfits.filter(({ component }) => component !== undefined && reached.has(component));
}

/** The offer for a fact; undefined until it is known. While the text changes, the one before stays in view. */
export function useOffer(contract: Contract, fact: Fact | undefined): Offer | undefined {
  const key = JSON.stringify([contract.id, fact?.kind, fact?.id, scopeFor(contract, fact, chosenScope.value)]);
  const known = useSignal<{ key: string; offer: Offer } | undefined>(undefined);
  useEffect(() => {
    if (isStale.value) return;
    let isCurrent = true;
    const ask = async () => {
      const offer = await offerFrom(contract, fact);
      if (isCurrent) known.value = { key, offer };
    };
    // While the user types, checks come first.
    const timer = setTimeout(ask, known.value?.key === key ? 250 : 0);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [key, checker.drawn.value?.text, isStale.value]);
  return known.value?.key === key ? known.value.offer : undefined;
}

export function addStep(contract: Contract, offer: Offer, step: NextStep): boolean {
  const select = [thingOf({ kind: "step", id: step.id }, contract)];
  return applyChanges(offer.source, step.changes, { label: `add a step using ${step.rationale}`, select });
}
