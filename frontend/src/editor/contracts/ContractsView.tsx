import { Plus, ScrollText } from "lucide-preact";
import { Canvas } from "../canvas/Canvas";
import { stageFor } from "../canvas/stage";
import { Button } from "../controls/Button";
import { Empty, focusPanel } from "../controls/parts";
import type { Contract } from "../protocol";
import { contract, outline, selection, svg } from "../session/state";
import { ContractPanel } from "./ContractPanel";
import { ContractBar, ContractList } from "./choosing";
import { NewContract } from "./NewContract";
import { beginContract, isComposing, newContract } from "./new-contract";

export function ContractsView() {
  // A selection made in the text names a contract that exists.
  const parts = isComposing.value && selection.value.length === 0 ? newContract.value : undefined;
  const shown = parts ? undefined : contract.value;
  if (!parts && !shown) return <NoContracts />;
  return (
    <>
      <ContractList shown={shown} />
      {parts && <NewContract parts={parts} header={<ContractBar />} />}
      {shown && <ShownContract shown={shown} />}
    </>
  );
}

function ShownContract({ shown }: { shown: Contract }) {
  const active = selection.value.find(({ kind }) => kind === "trigger");
  const pick = ({ kind, id = "" }: DOMStringMap = {}) => {
    selection.value = kind === "trigger" ? [{ kind, id, contract: shown.id }] : [];
    const index = shown.triggers.findIndex((trigger) => trigger.id === id);
    if (kind === "trigger") focusPanel(`[aria-label="Trigger ${index + 1}"] [contenteditable]`);
  };
  return (
    <>
      <div class="stage">
        <ContractBar shown={shown} />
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

function NoContracts() {
  return (
    <div class="stage">
      <Empty icon={ScrollText} title="No contracts yet">
        <p>
          A contract says: when these triggers occur, this guarantee holds so many time units later. Give each component
          its contracts, then state one for the whole system and prove it from theirs.
        </p>
        <Button look="primary" icon={Plus} onClick={() => beginContract(outline.value.types[0]?.id)}>
          New contract
        </Button>
      </Empty>
    </div>
  );
}
