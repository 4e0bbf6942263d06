// Questions about what is inside what.
import { byId, goalsOf, inside } from "./outline";
import type { Contract, Layer, Outline } from "./protocol";

/** The subsystems that lead from the system down to this one, by the shortest way. One that nothing uses stands alone. */
export function trailTo(outline: Outline, layer: string | undefined): string[] {
  if (layer === undefined) return [];
  const subsystems = new Map(outline.subsystems.map((one) => [one.id, one]));
  const trails = new Map<Layer, string[]>([[outline, []]]);
  for (const [whole, trail] of trails) {
    if (whole.id === layer) return trail;
    for (const { type } of whole.components) {
      const part = subsystems.get(type);
      if (part && !trails.has(part)) trails.set(part, [...trail, type]);
    }
  }
  return subsystems.has(layer) ? [layer] : [];
}

/** The trail itself while it is one. Else one to the last of its subsystems that is still there. */
export function mended(outline: Outline, trail: readonly string[]): readonly string[] {
  const leadsOn = (id: string, at: number) =>
    byId(outline.subsystems, id) && inside(outline, trail[at - 1]).components.some(({ type }) => type === id);
  return trail.every(leadsOn)
    ? trail
    : trailTo(
        outline,
        trail.findLast((id) => byId(outline.subsystems, id)),
      );
}

/** A contract as the steps of one layer name it. */
export interface Citable {
  id: string;
  /** Absent from a goal of the layer itself. */
  component?: string;
  contract: Contract;
}

/** The contracts of the layer's components, then its own goals. From outside, a subsystem has no lemmas. */
export function citableIn(outline: Outline, layer: string | undefined): Citable[] {
  const byType = new Map<string | undefined, Contract[]>();
  for (const contract of outline.contracts.filter(({ lemma }) => !lemma)) {
    const type = contract.component ?? contract.layer;
    byType.set(type, [...(byType.get(type) ?? []), contract]);
  }
  return [
    ...inside(outline, layer).components.flatMap(({ id, type }) =>
      (byType.get(type) ?? []).map((contract) => ({ id: `${id}.${contract.name}`, component: id, contract })),
    ),
    ...goalsIn(outline, layer).map((contract) => ({ id: contract.name, contract })),
  ];
}

export function goalsIn(outline: Outline, layer: string | undefined): Contract[] {
  return goalsOf(outline).filter((goal) => goal.layer === layer);
}
