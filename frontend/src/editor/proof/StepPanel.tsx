import { ArrowUpRight, Trash2, X } from "lucide-preact";
import { DeclareInProof } from "../contracts/Declare";
import { openContract } from "../contracts/new-contract";
import { completionsIn, scopeInProof } from "../contracts/scope";
import { IconButton } from "../controls/Button";
import { CodeField } from "../controls/CodeField";
import { Check, options, Refused, Select, TextField } from "../controls/fields";
import { type Live, useLive } from "../controls/live";
import { Panel, ProblemsIn, Section } from "../controls/parts";
import { TimesFields } from "../controls/times";
import { Formula, Words } from "../controls/words";
import { byId, timesText, wholeSystem } from "../outline";
import type { Contract, Edit, Step, StepParts } from "../protocol";
import { remove, rename } from "../session/actions";
import { goTo, layer, outline } from "../session/state";
import { type Citable, citableIn } from "../subsystems";
import { citable, type Fact, thingOf } from "./facts";
import type { Offer } from "./next-steps";
import { Offers } from "./Offers";
import { OpenRationale } from "./OpenRationale";

export function putStep(
  contract: Contract,
  step: Step,
  { from, to, state, references, rationale }: StepParts,
): Edit & { op: "PutStep" } {
  return {
    op: "PutStep",
    contract: contract.id,
    scope: step.scope,
    label: step.name,
    from,
    to,
    state,
    references,
    rationale,
  };
}

interface Props {
  contract: Contract;
  step: Step;
  facts: Fact[];
  offer: Offer | undefined;
}

export function StepPanel({ contract, step, facts, offer }: Props) {
  const self = thingOf({ kind: "step", id: step.id }, contract);
  const form = useLive<StepParts>(step, `change ${step.name}`, (parts) => ({
    ...putStep(contract, step, parts),
    fromName: parts.fromName ?? "",
    toName: parts.toName ?? "",
  }));
  const { state, rationale } = form.value;
  const usable = citableIn(outline.value, contract.layer);
  const used = byId(usable, rationale);
  const renameTo = (name: string) =>
    rename(self, name, { select: [{ ...self, id: step.scope ? `${step.scope}/${name}` : name }] });

  const offers = <Offers title={`Next from ${step.name}`} contract={contract} offer={offer} />;

  return (
    <Panel
      kind="Step"
      title={step.id}
      actions={<IconButton icon={Trash2} label={`Delete ${step.name}`} keys="Delete" onClick={() => remove([self])} />}
    >
      <div class="section">
        <div class="inline top">
          <TextField label="Name" value={step.name} onCommit={renameTo} />
          <TimesFields until="Until" value={form.value} onChange={form.change} />
        </div>
        <CodeField
          label="State"
          value={state}
          refusal={form.refusalAt("state")}
          completions={() => completionsIn(scopeInProof(outline.value, contract))}
          onInput={(typed) => form.change({ state: typed }, "state")}
          onDone={form.done}
        />
        <DeclareInProof goal={contract} condition={state} />
        <div class="inline">
          <Select label="Rationale" value={rationale} onChange={(id) => form.change({ rationale: id })}>
            {!used && rationale !== "logic" && options([rationale])}
            {used?.id !== "logic" && <option value="logic">logic: the references alone imply it</option>}
            {rationales(usable, contract, used)}
          </Select>
          <IconButton
            icon={ArrowUpRight}
            label={`Open ${rationale}`}
            disabled={!used}
            onClick={() =>
              used?.contract.component
                ? openContract(used.contract.id)
                : goTo({ view: "proof", contract: used?.contract.id })
            }
          />
        </div>
        <Refused refusal={form.refusalAt("")} />
      </div>
      <ProblemsIn span={step.span} actions={(diagnostic) => <OpenRationale step={step} diagnostic={diagnostic} />} />
      {contract.verdict === "open" && offers}
      <References
        form={form}
        read={rationale === "logic" ? step.reading.ports : portsReadBy(used)}
        citable={citable(facts, step.scope, step.span.from)}
      />
      {contract.verdict !== "open" && offers}
    </Panel>
  );
}

/** The components' contracts, and the layer's own that stand above this one. */
function rationales(all: Citable[], goal: Contract, used: Citable | undefined) {
  const groups = new Map<string, string[]>();
  const usable = all.filter((one) => one.component || one.contract.span.from < goal.span.from || one === used);
  for (const { id, component = goal.layer ? `${goal.layer} itself` : wholeSystem } of usable.toSorted(
    (a, b) => Number(!b.component) - Number(!a.component),
  ))
    groups.set(component, [...(groups.get(component) ?? []), id]);
  return [...groups].map(([owner, ids]) => (
    <optgroup key={owner} label={owner}>
      {options(ids, (id) => id.split(".").reverse().join(" of "))}
    </optgroup>
  ));
}

/** The ports that its triggers name, as the layer of the step calls them. */
function portsReadBy(used: Citable | undefined): string[] {
  const ports = used?.contract.triggers.flatMap(({ reading }) => reading.ports) ?? [];
  return used?.component ? ports.map((port) => `${used.component}.${port.split(".").at(-1)}`) : ports;
}

function References({ form, read, citable }: { form: Live<StepParts>; read: string[]; citable: Fact[] }) {
  const { references } = form.value;
  const needed = layer.value.connections.filter(({ to }) => read.includes(to));
  const carrying = (fact: Fact | undefined) =>
    needed.filter(({ from }) => fact?.says?.ports.includes(from)).map(({ id }) => id);
  const factOf = (label: string) => citable.findLast((fact) => fact.label === label);
  const others = citable.filter((fact) => !references.some(({ label }) => label === fact.label));
  const cite = (label: string) =>
    form.change({ references: [...references, { label, connections: carrying(factOf(label)) }] });

  return (
    <Section title="References">
      {references.map(({ label, connections }, index) => {
        const says = factOf(label)?.says;
        const toggle = (id: string, isOn: boolean) =>
          form.change({
            references: references.with(index, {
              label,
              connections: isOn ? [...connections, id] : connections.filter((other) => other !== id),
            }),
          });
        return (
          <div key={`${label} ${index}`} class="group">
            <div class="inline">
              <p class="reference">
                <strong>{label}</strong> <span class="hint">{says ? timesText(says) : "is not an earlier step"}</span>
              </p>
              <IconButton
                icon={X}
                label={`Remove the reference to ${label}`}
                onClick={() => form.change({ references: references.toSpliced(index, 1) })}
              />
            </div>
            {says && <Formula prose={says.prose} />}
            {[...new Set([...carrying(factOf(label)), ...connections])].map((id) => (
              <Check key={id} checked={connections.includes(id)} onChange={(isOn) => toggle(id, isOn)}>
                <Words text={`via ${byId(layer.value.connections, id)?.from ?? "?"} → ${id}`} />
              </Check>
            ))}
          </div>
        );
      })}
      {others.length > 0 && (
        <Select bare label="Add a reference" value="" onChange={(label) => label && cite(label)}>
          <option value="">Add a reference…</option>
          {others.map(({ label, says }) => (
            <option key={label} value={label}>
              {label}, {says && timesText(says)}
            </option>
          ))}
        </Select>
      )}
    </Section>
  );
}
