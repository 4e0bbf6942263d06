// What a proof has to stand on, and what rests on what.
import type { Thing } from "../outline";
import type { Contract, Reading, Reference, Span, Times } from "../protocol";

/** A trigger, a step or a case. All but a case of an `Either` say something that a step can cite. */
export interface Fact {
  kind: "trigger" | "step" | "case";
  id: string;
  label: string;
  /** The scope from which it can be seen. A case is seen from inside itself. */
  scope: string;
  span: Span;
  says?: Times & Reading & { formula: string };
  references: Reference[];
}

/** In the order of the text, which is the order in which they may be cited. */
export function factsOf({ triggers, steps, cases }: Contract): Fact[] {
  const facts: Fact[] = [
    ...triggers.map(
      ({ id, name, span, formula, reading, from, to }): Fact => ({
        kind: "trigger",
        id,
        label: name,
        scope: "",
        span,
        says: { formula, ...reading, from, to },
        references: [],
      }),
    ),
    ...steps.map(
      ({ id, name, scope, span, state, reading, from, to, references }): Fact => ({
        kind: "step",
        id,
        label: name,
        scope,
        span,
        says: { formula: state, ...reading, from, to },
        references,
      }),
    ),
    ...cases.map(({ id, name, span, condition }): Fact => {
      const says = condition && {
        formula: condition.formula,
        ...condition.reading,
        from: condition.time,
        to: condition.time,
      };
      return { kind: "case", id, label: name, scope: id, span, says, references: [] };
    }),
  ];
  return facts.sort((a, b) => a.span.from - b.span.from);
}

export function thingOf({ kind, id }: Pick<Fact, "kind" | "id">, contract: Contract): Thing {
  return { kind, id, contract: contract.id };
}

export function encloses(outer: string, inner: string): boolean {
  return outer === "" || inner === outer || inner.startsWith(`${outer}/`);
}

/** What a step in this scope may cite, if it stands before the given offset. */
export function citable(facts: readonly Fact[], scope: string, before = Number.POSITIVE_INFINITY): Fact[] {
  return facts.filter((fact) => fact.says && encloses(fact.scope, scope) && fact.span.from < before);
}

export function cited(facts: readonly Fact[], step: Fact, label: string): Fact | undefined {
  return facts.findLast(
    (fact) => fact.label === label && encloses(fact.scope, step.scope) && fact.span.from < step.span.from,
  );
}

/** All that the given facts rest on, and all that rests on them, however indirectly. */
export function kinOf(
  facts: readonly Fact[],
  chosen: readonly Fact[],
): { premises: Set<Fact>; consequences: Set<Fact> } {
  const byLabel = new Map<string, Fact[]>();
  for (const fact of facts) byLabel.set(fact.label, [...(byLabel.get(fact.label) ?? []), fact]);
  const direct = (fact: Fact) =>
    fact.references.flatMap(({ label }) => cited(byLabel.get(label) ?? [], fact, label) ?? []);
  const [premises, consequences] = [new Set<Fact>(), new Set<Fact>()];
  // A step cites only what stands before it, so one pass in each direction is enough.
  for (const fact of facts.toReversed()) {
    if (chosen.includes(fact) || premises.has(fact)) for (const premise of direct(fact)) premises.add(premise);
  }
  for (const fact of facts) {
    if (direct(fact).some((premise) => chosen.includes(premise) || consequences.has(premise))) consequences.add(fact);
  }
  return { premises, consequences };
}

/** Where a new step goes: the open case that the user chose, else the first open one, if the fact is seen from there. */
export function scopeFor(contract: Contract, fact: Fact | undefined, chosen: string | undefined): string {
  const open = contract.remaining.map(({ scope }) => scope).filter((scope) => encloses(fact?.scope ?? "", scope));
  return open.find((scope) => scope === chosen) ?? open[0] ?? fact?.scope ?? "";
}
