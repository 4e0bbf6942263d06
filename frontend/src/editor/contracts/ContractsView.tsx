import { Plus, ScrollText } from "lucide-preact";
import { Canvas } from "../canvas/Canvas";
import { stageFor } from "../canvas/stage";
import { Button } from "../controls/Button";
import { options, Select } from "../controls/fields";
import { Empty, focusPanel, VerdictBadge } from "../controls/parts";
import { goalsOf } from "../outline";
import type { Contract } from "../protocol";
import { contract, outline, selection, svg } from "../session/state";
import { ContractPanel } from "./ContractPanel";
import { NewContract } from "./NewContract";
import { beginContract, isComposing, newContract, openContract } from "./new-contract";

export function ContractsView() {
  // A selection made in the text names a contract that exists.
  if (isComposing.value && newContract.value && selection.value.length === 0) {
    return <NewContract parts={newContract.value} header={<Picker />} />;
  }
  const shown = contract.value;
  if (!shown) return <NoContracts />;

  const active = selection.value.find(({ kind }) => kind === "trigger");
  const pick = ({ kind, id = "" }: DOMStringMap = {}) => {
    selection.value = kind === "trigger" ? [{ kind, id, contract: shown.id }] : [];
    const index = shown.triggers.findIndex((trigger) => trigger.id === id);
    if (kind === "trigger") focusPanel(`[aria-label="Trigger ${index + 1}"] [contenteditable]`);
  };
  return (
    <>
      <div class="stage">
        <Picker shown={shown} />
        <Canvas
          stage={stageFor(`contract ${shown.id}`, { readable: 0.6, anchor: "centre" })}
          svg={svg.value}
          label={`Chart of ${shown.id}`}
          active={active}
          nameOf={({ kind, id }) => (kind === "trigger" ? `Trigger ${id}` : undefined)}
          markOf={({ kind, id }) => (kind === "trigger" && id === active?.id ? "selected" : undefined)}
          press={(part) => ({ click: () => pick(part) })}
        />
      </div>
      <ContractPanel key={shown.id} contract={shown} />
    </>
  );
}

function Picker({ shown }: { shown?: Contract }) {
  const groups = new Map<string, string[]>([["The whole system", goalsOf(outline.value).map(({ id }) => id)]]);
  for (const { component, id } of outline.value.contracts)
    if (component) groups.set(component, [...(groups.get(component) ?? []), id]);
  const resume = () => beginContract(newContract.value?.component);
  return (
    <header class="bar">
      <Select bare label="Contract" value={shown?.id ?? ""} onChange={(id) => (id ? openContract(id) : resume())}>
        {newContract.value && <option value="">New contract</option>}
        {[...groups]
          .filter(([, ids]) => ids.length > 0)
          .map(([owner, ids]) => (
            <optgroup key={owner} label={owner}>
              {options(ids)}
            </optgroup>
          ))}
      </Select>
      {shown?.verdict && <VerdictBadge verdict={shown.verdict} />}
      {shown?.component && <span class="hint fading">Proofs take it as given</span>}
      <span class="spacer" />
      {shown && (
        <Button icon={Plus} onClick={() => beginContract()}>
          New contract
        </Button>
      )}
    </header>
  );
}

function NoContracts() {
  return (
    <div class="stage">
      <Empty icon={ScrollText} title="No contracts yet">
        <p>
          A contract says: when these triggers occur, this guarantee holds so many time units later. Give each component
          its contracts, then state one for the whole system and prove it from theirs.
        </p>
        <Button look="primary" icon={Plus} onClick={() => beginContract(outline.value.components[0]?.id)}>
          New contract
        </Button>
      </Empty>
    </div>
  );
}
