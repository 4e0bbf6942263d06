import { byId, goalsOf, type Thing } from "../outline";
import type { Contract, Outline, Picture } from "../protocol";

export const views = ["architecture", "types", "contracts", "proof"] as const;
export type View = (typeof views)[number];

/** Where in the editor the user is. The address's fragment mirrors it: `#/proof/sum`. */
export interface Place {
  view: View;
  contract?: string;
}

export function placeOf(fragment: string): Place {
  const [, name, contract] = fragment.split("/");
  const view = views.find((candidate) => candidate === name) ?? "architecture";
  try {
    return { view, contract: contract ? decodeURIComponent(contract) : undefined };
  } catch {
    return { view };
  }
}

export function fragmentOf({ view, contract }: Place): string {
  return contract && showsContract(view) ? `#/${view}/${encodeURIComponent(contract)}` : `#/${view}`;
}

/** The place's contract, or the first that its view can show if that one is gone. */
export function contractAt(place: Place, outline: Outline): Contract | undefined {
  if (!showsContract(place.view)) return undefined;
  const goals = goalsOf(outline);
  const shown = place.view === "proof" ? goals : outline.contracts;
  return byId(shown, place.contract) ?? goals.find((goal) => !goal.lemma) ?? shown[0];
}

export function pictureOf({ view, contract }: Place): Picture {
  if (view === "architecture") return { kind: "diagram" };
  if (view === "types" || contract === undefined) return { kind: "none" };
  return { kind: view === "proof" ? "proof" : "contract", contract };
}

/** Where a thing is seen best, staying in the current view if that shows it too. */
export function homeOf(thing: Thing, outline: Outline, current: Place): Place {
  switch (thing.kind) {
    case "component":
    case "port":
    case "connection":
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
