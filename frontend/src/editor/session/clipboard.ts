// Select all, copy, paste and duplicate. A copy is the model's text with the ids of what was selected in it, so the
// server knows what its names meant. It is kept in the browser, for any architecture in any tab.
import { signal } from "@preact/signals";
import { attempt } from "../../shared/storage";
import { byId, inside, listed, type Thing } from "../outline";
import { scopeFor } from "../proof/facts";
import type { Edit, Outline } from "../protocol";
import { type Intent, perform } from "./actions";
import { architecture, checker, contract, isStale, layer, place, say, selection, trail } from "./state";

interface Clip {
  kind: "component" | "contract" | "step";
  ids: string[];
  /** The contract whose steps they are, or the subsystem whose components. */
  from?: string;
  /** Absent from a duplicate, which comes from the model as it is then. */
  source?: string;
}

const key = `apml.clipboard:${architecture.username}`;
const stored = (): Clip | undefined => attempt(() => JSON.parse(localStorage.getItem(key) ?? ""));

export const clip = signal(stored());
addEventListener("storage", (event) => {
  if (event.key === key) clip.value = stored();
});

function everything(): Thing[] {
  const goal = place.value.view === "proof" ? contract.value : undefined;
  if (goal) return goal.steps.map(({ id }) => ({ kind: "step", id, contract: goal.id }));
  return place.value.view === "architecture"
    ? layer.value.components.map(({ id }) => ({ kind: "component", id, layer: layer.value.id }))
    : [];
}

/** The selected components or steps. With no step selected, it is the contract that is shown. */
function chosen(): Clip | undefined {
  const selected = new Set(selection.value.map(({ kind, id }) => `${kind} ${id}`));
  const ids = everything().flatMap(({ kind, id }) => (selected.has(`${kind} ${id}`) ? id : []));
  const shown = contract.value?.id;
  if (ids.length > 0)
    return shown ? { kind: "step", ids, from: shown } : { kind: "component", ids, from: layer.value.id };
  return shown ? { kind: "contract", ids: [shown] } : undefined;
}

function copy(): void {
  const parts = chosen();
  if (!parts) {
    say("Select the components, the contract or the steps to copy.", "refusal");
    return;
  }
  clip.value = { ...parts, source: checker.drawn.value?.text };
  // If there is no room for it, no other tab may paste an older copy in its place.
  attempt(() => localStorage.removeItem(key));
  attempt(() => localStorage.setItem(key, JSON.stringify(clip.value)));
  say(`Copied ${listed(parts.ids)}`);
}

export function paste(): void {
  if (clip.value) insert(clip.value, "paste");
  else say("Nothing has been copied yet.", "refusal");
}

export function duplicate(): void {
  const parts = chosen();
  if (parts) insert(parts, "duplicate");
  else say("Select the components, the contract or the steps to duplicate.", "refusal");
}

function insert(parts: Clip, verb: "paste" | "duplicate"): void {
  const edit = editFor(parts, verb);
  if (!edit) {
    say("Steps are pasted into a proof. Open one first.", "refusal");
    return;
  }
  const [goal, into] = [contract.value?.id, layer.value.id];
  perform({
    label: `${verb} ${listed(parts.ids)}`,
    edits: [edit],
    goTo: parts.kind === "component" ? { ...place.value, view: "architecture", trail: trail.value } : undefined,
    after: (before, after) => outcome(parts.kind, goal, inside(before, into), inside(after, into)),
  });
}

function editFor({ kind, ids, from = "", source }: Clip, verb: "paste" | "duplicate"): Edit | undefined {
  const shown = contract.value;
  const last = selection.value.at(-1);
  if (kind === "component") return { op: "PasteComponents", source, components: ids, from, layer: layer.value.id };
  if (kind === "contract") {
    const component = last?.kind === "component" ? byId(layer.value.components, last.id)?.type : shown?.component;
    return { op: "PasteContracts", source, contracts: ids, component, layer: layer.value.id ?? "" };
  }
  if (!shown || place.value.view !== "proof") return undefined;
  const inside = last?.kind === "case" ? last.id : byId(shown.steps, last?.id)?.scope;
  const scope = verb === "duplicate" || inside ? (inside ?? "") : scopeFor(shown, undefined, undefined);
  return { op: "PasteSteps", source, from, steps: ids, contract: shown.id, scope };
}

/** What is new is named, selected and shown. */
function outcome(
  kind: Clip["kind"],
  goal: string | undefined,
  before: Outline,
  after: Outline,
): ReturnType<NonNullable<Intent["after"]>> {
  const added = (list: (model: Outline) => readonly { id: string }[]) => {
    const old = new Set(list(before).map(({ id }) => id));
    return list(after).flatMap(({ id }) => (old.has(id) ? [] : id));
  };
  const ids = added((model) =>
    kind === "step"
      ? (byId(model.contracts, goal)?.steps ?? [])
      : kind === "contract"
        ? model.contracts
        : model.components,
  );
  const types = added((model) => model.dataTypes);
  const brought = types.length > 0 ? `, with the data ${types.length === 1 ? "type" : "types"} ${listed(types)}` : "";
  const told = `Added ${listed(ids)}${brought}`;
  if (kind !== "contract")
    return {
      told,
      select: ids.map((id) => (kind === "step" ? { kind, id, contract: goal } : { kind, id, layer: after.id })),
    };
  const isProof = place.peek().view === "proof" && !byId(after.contracts, ids[0])?.component;
  return {
    told,
    select: ids.map((id) => ({ kind, id })),
    goTo: { view: isProof ? "proof" : "contracts", contract: ids[0] },
  };
}

export interface EditCommand {
  /** With Ctrl. */
  key: string;
  title: string;
  isPossible: boolean;
  run(): void;
}

/** Those of the present view. There are none while it shows an older text. */
export function editCommands(): EditCommand[] {
  const { view } = place.value;
  if (view === "types" || isStale.value) return [];
  const [all, parts] = [everything(), chosen()];
  const about = (verb: string, what: Clip | undefined) => (what ? `${verb} ${listed(what.ids, 2)}` : verb);
  const selectAll = {
    key: "a",
    title: view === "proof" ? "Select all steps" : "Select all components",
    isPossible: all.length > 0,
    run: () => (selection.value = all),
  };
  return [
    ...(view === "contracts" ? [] : [selectAll]),
    { key: "c", title: about("Copy", parts), isPossible: parts !== undefined, run: copy },
    { key: "v", title: about("Paste", clip.value), isPossible: clip.value !== undefined, run: paste },
    { key: "d", title: about("Duplicate", parts), isPossible: parts !== undefined, run: duplicate },
  ];
}
