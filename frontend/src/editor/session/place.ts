import { byId, goalsOf, type Thing } from "../outline";
import type { Contract, Outline, Picture } from "../protocol";
import { goalsIn, trailTo } from "../subsystems";

export const views = ["architecture", "types", "contracts", "proof"] as const;
export type View = (typeof views)[number];

/** Where in the editor the user is. The address's fragment mirrors it: `#/proof/sum`, or `#/architecture/Train/Door`. */
export interface Place {
  view: View;
  contract?: string;
  /** The subsystems that were opened, one inside the other. */
  trail?: readonly string[];
}

export function placeOf(fragment: string): Place {
  const [, name, ...rest] = fragment.split("/");
  const view = views.find((candidate) => candidate === name) ?? "architecture";
  try {
    const names = rest.filter(Boolean).map(decodeURIComponent);
    return view === "architecture" ? { view, trail: names } : { view, contract: names[0] };
  } catch {
    return { view };
  }
}

export function fragmentOf({ view, contract, trail = [] }: Place): string {
  const names = view === "architecture" ? trail : contract && showsContract(view) ? [contract] : [];
  return ["#", view, ...names.map(encodeURIComponent)].join("/");
}

/** The place's contract. If that one is gone, the first that its view can show, at best of the open layer. */
export function contractAt(place: Place, outline: Outline): Contract | undefined {
  if (!showsContract(place.view)) return undefined;
  const goals = goalsOf(outline);
  const shown = place.view === "proof" ? goals : outline.contracts;
  const near = [...goalsIn(outline, place.trail?.at(-1)), ...goals];
  return byId(shown, place.contract) ?? near.find((goal) => !goal.lemma) ?? shown[0];
}

export function pictureOf({ view, contract, trail }: Place): Picture {
  if (view === "architecture") return { kind: "diagram", layer: trail?.at(-1) };
  if (view === "types" || contract === undefined) return { kind: "none" };
  return { kind: view === "proof" ? "proof" : "contract", contract };
}

/** Where a thing is seen best, staying in the current view if that shows it too. */
export function homeOf(thing: Thing, outline: Outline, current: Place): Place {
  switch (thing.kind) {
    case "component":
    case "port":
    case "connection":
      return {
        ...current,
        view: "architecture",
        trail: current.trail?.at(-1) === thing.layer ? current.trail : trailTo(outline, thing.layer),
      };
    case "type":
      return { ...current, view: "architecture" };
    case "step":
    case "case":
      return { view: "proof", contract: thing.contract };
    case "contract":
    case "trigger": {
      const contract = thing.contract ?? thing.id;
      const hasProof = byId(goalsOf(outline), contract) !== undefined;
      return { view: hasProof && current.view !== "contracts" ? "proof" : "contracts", contract };
    }
    default:
      return { ...current, view: "types" };
  }
}

function showsContract(view: View): boolean {
  return view === "contracts" || view === "proof";
}
