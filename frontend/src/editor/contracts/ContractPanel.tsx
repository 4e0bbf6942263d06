import { ArrowRight, Trash2 } from "lucide-preact";
import { Button, IconButton } from "../controls/Button";
import { Check, TextField } from "../controls/fields";
import { UsedInProofs } from "../controls/goals";
import { useLive } from "../controls/live";
import { Panel, ProblemsIn, Section } from "../controls/parts";
import type { Contract, ContractParts } from "../protocol";
import { propose, remove, rename } from "../session/actions";
import { goTo } from "../session/state";
import { ContractFields } from "./ContractFields";
import { ownerOf } from "./owners";
import { partsOf, putContract } from "./parts";
import { Reach } from "./Reach";

export function ContractPanel({ contract }: { contract: Contract }) {
  const { id, component } = contract;
  const group = contract.either?.split(".").at(-1) ?? "";
  const parts = partsOf(contract);
  const owner = ownerOf(contract);
  const put = (typed: ContractParts) => putContract(typed, parts);
  const form = useLive(parts, `change ${id}`, put);
  const renameTo = (name: string) =>
    rename({ kind: "contract", id }, name, {
      goTo: { view: "contracts", contract: owner ? `${owner}.${name}` : name },
    });
  const triggerName = (label: string) =>
    contract.triggers.some(({ name }) => name === label) ? (
      <TextField
        label="Name"
        value={label}
        onCommit={(name) => rename({ kind: "trigger", contract: id, id: label }, name)}
      />
    ) : undefined;

  return (
    <Panel
      wide
      kind={contract.lemma ? "Lemma" : "Contract"}
      title={id}
      actions={
        <>
          {!component && (
            <Button look="quiet" icon={ArrowRight} onClick={() => goTo({ view: "proof", contract: id })}>
              {contract.steps.length > 0 ? "Open the proof" : "Prove it"}
            </Button>
          )}
          <IconButton icon={Trash2} label={`Delete ${id}`} onClick={() => remove([{ kind: "contract", id }])} />
        </>
      }
    >
      <Reach owner={owner} />
      <TextField label="Contract name" value={contract.name} onCommit={renameTo} />
      <ContractFields form={form} triggerName={triggerName} />
      <ProblemsIn span={contract.span} except={[...contract.steps, ...contract.cases]} />
      <Section title="Role">
        {component ? (
          <>
            <TextField
              label="Group of alternatives"
              placeholder="Optional"
              value={group}
              onCommit={(either) => propose({ label: `change ${id}`, edits: [put({ ...form.value, either })] })}
            />
            <p class="hint">
              Of the contracts in one group, {component} keeps at least one, and you do not know which.
            </p>
            {group && (
              <TextField
                label="Rename the whole group"
                value={group}
                onCommit={(name) => rename({ kind: "either", id: `${component}.${group}` }, name)}
              />
            )}
          </>
        ) : (
          <Check checked={form.value.lemma} onChange={(lemma) => form.change({ lemma })}>
            A lemma: it serves other proofs and may name connected ports
          </Check>
        )}
      </Section>
      <UsedInProofs by={({ used }) => used === id} />
    </Panel>
  );
}
