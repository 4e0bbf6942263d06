import { useSignal } from "@preact/signals";
import { ScrollText } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";
import { Canvas } from "../canvas/Canvas";
import { stageFor } from "../canvas/stage";
import { Button } from "../controls/Button";
import { nameFault, useFault } from "../controls/faults";
import { Form, Input, options, Select } from "../controls/fields";
import { type Live, pauseMs } from "../controls/live";
import { Empty, Panel, Problem } from "../controls/parts";
import { byId, diagnosticsIn, wholeSystem } from "../outline";
import { type ContractParts, type Diagnostic, server } from "../protocol";
import { explain, propose, type Refusal } from "../session/actions";
import { outline, text } from "../session/state";
import { ContractFields } from "./ContractFields";
import { endContract, idOf, newContract } from "./new-contract";
import { ownersIn } from "./owners";
import { putContract } from "./parts";
import { Reach } from "./Reach";

export function NewContract({ parts, header }: { parts: ContractParts; header: ComponentChildren }) {
  const { preview, refusal } = usePreview(parts);
  const change = (patch: Partial<ContractParts>) => {
    // A rename may be answered after the contract was discarded.
    newContract.value &&= { ...newContract.value, ...patch };
  };
  const form: Live<ContractParts> = {
    value: parts,
    change,
    done() {},
    refusalAt: (field) => (field ? undefined : refusal),
  };
  const owners = ownersIn(outline.value);
  const isAssumed = byId(owners, parts.component)?.isLayer === false;
  const group = (label: string, isLayer: boolean) => {
    const ids = owners.filter((owner) => owner.isLayer === isLayer).map(({ id }) => id);
    return ids.length > 0 && <optgroup label={label}>{options(ids)}</optgroup>;
  };
  const add = async () => {
    const id = idOf(parts);
    if (!parts.name.trim()) return "Give the contract a name.";
    if (byId(outline.value.contracts, id)) return `There is already a contract ${id}. Choose another name.`;
    if (!parts.guarantee.trim()) return "Say what the contract guarantees.";
    const refused = await propose({
      label: `add ${id}`,
      edits: () => [putContract(newContract.peek() ?? parts)],
      goTo: { view: "contracts", contract: id },
    });
    if (!refused) endContract();
    return refused === refusal ? undefined : refused;
  };

  return (
    <>
      <div class="stage">
        {header}
        <Canvas
          stage={stageFor("new contract", { readable: 0.6, anchor: "centre" })}
          svg={preview?.svg}
          label="Chart of the new contract"
        >
          {!preview && (
            <Empty icon={ScrollText} title="When this, then that">
              <p>
                {isAssumed
                  ? `Say when ${parts.component} reacts, as a condition on its inputs, and what its outputs then are.`
                  : `Say what goes into ${parts.component ?? "the system"}, what must come out, and how many time units later.`}
              </p>
              <p>The chart appears here as you type.</p>
            </Empty>
          )}
        </Canvas>
      </div>
      <Panel wide title="New contract">
        <Form label="New contract" class="stack" onSubmit={add}>
          <div class="inline">
            <Input label="Contract name" value={parts.name} onInput={(name) => change({ name })} />
            <Select
              label="Kept by"
              value={parts.component ?? ""}
              onChange={(component) => change({ component: component || undefined })}
            >
              <option value="">{wholeSystem}</option>
              {group("Subsystems: proved from their parts", true)}
              {group("Components: assumed", false)}
            </Select>
          </div>
          <Reach owner={parts.component} />
          <ContractFields form={form} isNew />
          {preview?.problems.map((diagnostic, index) => (
            <Problem key={index} diagnostic={{ ...diagnostic, fixes: [] }} />
          ))}
          <div class="buttons pinned">
            <Button submit look="primary">
              Add contract
            </Button>
            <Button onClick={endContract}>Discard</Button>
          </div>
        </Form>
      </Panel>
    </>
  );
}

/**
 * The chart and the problems that the contract would have, from an edit whose changes are not applied. If that edit
 * is refused, the last chart stays, marked as stale, and the reason comes once the typing pauses.
 */
function usePreview(parts: ContractParts) {
  const preview = useSignal<{ svg?: string; problems: Diagnostic[] } | undefined>(undefined);
  const refusal = useSignal<Refusal>(undefined);
  const hasPaused = useSignal(false);
  const source = text.current.value;
  useFault(preview.value !== undefined && refusal.value !== undefined);
  useEffect(() => {
    if (!parts.guarantee.trim()) {
      preview.value = refusal.value = undefined;
      return;
    }
    let isCurrent = true;
    // A faulty name is told at its field.
    const named = { ...parts, name: (!nameFault(parts.name) && parts.name.trim()) || "unnamed" };
    const ask = async () => {
      const contract = idOf(named);
      const answer = await server
        .edit(source, [putContract(named)], { kind: "contract", contract })
        .catch((error) => ({ refusal: explain(error) }));
      if (!isCurrent) return;
      refusal.value = answer.refusal;
      if (answer.refusal !== undefined) {
        preview.value &&= { ...preview.value, problems: [] };
        return;
      }
      const { svg, diagnostics, outline } = answer.checked;
      const span = byId(outline.contracts, contract)?.span;
      preview.value = { svg, problems: span ? diagnosticsIn(diagnostics, span) : [] };
    };
    hasPaused.value = false;
    const timers = [setTimeout(ask, 80), setTimeout(() => (hasPaused.value = true), pauseMs)];
    return () => {
      isCurrent = false;
      timers.forEach(clearTimeout);
    };
  }, [parts, source]);
  return { preview: preview.value, refusal: hasPaused.value ? refusal.value : undefined };
}
