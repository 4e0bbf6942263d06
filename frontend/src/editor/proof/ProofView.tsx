import { Plus, Route } from "lucide-preact";
import { useMemo } from "preact/hooks";
import { Canvas } from "../canvas/Canvas";
import { neighbour } from "../canvas/overlays";
import type { Gesture } from "../canvas/pointer";
import { stageFor } from "../canvas/stage";
import { beginContract } from "../contracts/new-contract";
import { Button } from "../controls/Button";
import { Empty, focusPanel } from "../controls/parts";
import { byId, isSame, timesText } from "../outline";
import type { Contract } from "../protocol";
import { remove } from "../session/actions";
import { contract as current, isSelected, isStale, selection, svg } from "../session/state";
import { ChartOverlays } from "./ChartOverlays";
import { CommentMarks } from "./CommentMarks";
import { dragFact, dropped, moveStep } from "./dragging";
import { type Fact, factsOf, kinOf, thingOf } from "./facts";
import { GoalBar } from "./GoalBar";
import { ghostWidth } from "./geometry";
import { useOffer } from "./next-steps";
import { ProofPanel } from "./ProofPanel";
import { ProofTools } from "./ProofTools";
import { Rulers } from "./Rulers";

export function ProofView() {
  if (current.value) return <Proof key={current.value.id} contract={current.value} />;
  return (
    <div class="stage">
      <Empty icon={Route} title="Nothing to prove yet">
        <p>
          State a contract for the whole system. You then prove it here, step by step, from the contracts of the
          components.
        </p>
        <Button look="primary" icon={Plus} onClick={() => beginContract()}>
          New contract
        </Button>
      </Empty>
    </div>
  );
}

function Proof({ contract }: { contract: Contract }) {
  const stage = stageFor(`proof ${contract.id}`, { readable: 0.7, anchor: "top", hidesCaption: true });
  stage.reserve = contract.verdict === "open" ? ghostWidth : 0;
  const facts = useMemo(() => factsOf(contract), [contract]);
  const parts = useMemo(() => new Map(facts.map((fact) => [`${fact.kind} ${fact.id}`, fact])), [facts]);
  const factOf = (part: { kind?: string; id?: string } | undefined) => parts.get(`${part?.kind} ${part?.id}`);
  const chosen = selection.value.flatMap((thing) => (thing.contract === contract.id && factOf(thing)) || []);
  const fact = chosen.length === 1 ? chosen[0] : undefined;
  const offer = useOffer(contract, fact);

  const pick = (picked: Fact | undefined, isAdding = false) => {
    const thing = picked && thingOf(picked, contract);
    const steps = selection.value.filter(({ kind }) => kind === "step");
    if (!thing || !isAdding || thing.kind !== "step") selection.value = thing ? [thing] : [];
    else selection.value = isSelected(thing) ? steps.filter((other) => !isSame(other, thing)) : [...steps, thing];
  };

  const press = (part: DOMStringMap | undefined, event: PointerEvent): Gesture => {
    const pressed = factOf(part);
    dropped.value = undefined;
    const dragging = pressed && !isStale.value ? dragFact(stage, contract, pressed, event, false) : {};
    return { ...dragging, click: () => pick(pressed, event.shiftKey || event.ctrlKey || event.metaKey) };
  };

  const onKey = ({ key, altKey }: KeyboardEvent) => {
    const by = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 }[key];
    const step = fact?.kind === "step" && byId(contract.steps, fact.id);
    const removable = chosen.filter(({ kind }) => kind !== "trigger").map((one) => thingOf(one, contract));
    if (by && altKey && step) moveStep(contract, step, by);
    else if (by) pick(neighbour(facts, fact ? facts.indexOf(fact) : -1, by));
    else if (key === "Enter") focusPanel(".problem button", ".offer");
    else if (key === "Escape") [selection.value, dropped.value] = [[], undefined];
    else if ((key === "Delete" || key === "Backspace") && removable.length > 0) remove(removable);
    else return false;
    return true;
  };

  const nameOf = (part: DOMStringMap) => {
    const { kind, label, says } = factOf(part) ?? {};
    return (
      kind &&
      `${"faulty" in part ? "Faulty " : ""}${kind} ${label}${says ? ` ${timesText(says)}: ${says.formula}` : ""}`
    );
  };

  return (
    <>
      <div class="stage">
        <GoalBar contract={contract} />
        <Canvas
          stage={stage}
          svg={svg.value}
          label={`Proof of ${contract.id}. The arrows go through triggers and steps, Alt with an arrow moves a step in time, Enter goes to the next steps.`}
          active={chosen.at(-1)}
          nameOf={nameOf}
          markOf={marker(facts, chosen)}
          press={press}
          onKey={onKey}
        >
          <Rulers stage={stage} />
          {!isStale.value && <CommentMarks stage={stage} contract={contract} />}
          {!isStale.value && <ChartOverlays stage={stage} contract={contract} fact={fact} offer={offer} />}
          {!isStale.value && chosen.some(({ kind }) => kind === "step") && <Legend />}
        </Canvas>
        <ProofTools contract={contract} facts={facts} chosen={chosen} />
      </div>
      <ProofPanel contract={contract} facts={facts} chosen={chosen} offer={offer} />
    </>
  );
}

/** Lights up what the selection rests on and what rests on it, with the arrows between them. */
function marker(facts: Fact[], chosen: Fact[]) {
  if (chosen.length === 0) return undefined;
  const { premises, consequences } = kinOf(facts, chosen);
  const roleOf = (fact: Fact) =>
    chosen.includes(fact)
      ? "selected"
      : premises.has(fact)
        ? "premise"
        : consequences.has(fact)
          ? "consequence"
          : "aside";
  const roles = new Map(facts.map((fact) => [fact.id, roleOf(fact)]));
  return ({ kind, id = "", from = "", to = "" }: DOMStringMap) => {
    if (kind === "trigger" || kind === "step" || kind === "case") return roles.get(id);
    if (kind !== "reference") return undefined;
    if (roles.get(to) === "premise" || roles.get(to) === "selected") return "premise";
    return roles.get(from) === "selected" || roles.get(from) === "consequence" ? "consequence" : "aside";
  };
}

function Legend() {
  return (
    <p class="floating legend">
      <span data-mark="premise">Premises</span>
      <span data-mark="consequence">Consequences</span>
    </p>
  );
}
