import { ArrowUpRight, Trash2, X } from "lucide-preact";
import { openContract } from "../contracts/new-contract";
import { completionsIn, scopeOf } from "../contracts/scope";
import { IconButton } from "../controls/Button";
import { CodeField } from "../controls/CodeField";
import { Check, options, Refused, Select, TextField, TimeField } from "../controls/fields";
import { type Live, useLive } from "../controls/live";
import { Panel, ProblemsIn, Section } from "../controls/parts";
import { Formula, Words } from "../controls/words";
import { byId, byOwner, timesText } from "../outline";
import type { Contract, Edit, Outline, Step, StepParts } from "../protocol";
import { remove, rename } from "../session/actions";
import { goTo, outline } from "../session/state";
import { citable, type Fact, thingOf } from "./facts";
import type { Offer } from "./next-steps";
import { Offers } from "./Offers";
import { OpenRationale } from "./OpenRationale";

export function putStep(contract: Contract, step: Step, { from, to, state, references, rationale }: StepParts): Edit {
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
  const form = useLive<StepParts>(step, `change ${step.name}`, (parts) => putStep(contract, step, parts));
  const { from, to, state, rationale } = form.value;
  const used = byId(outline.value.contracts, rationale);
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
          <TimeField
            label="At"
            value={from}
            onChange={(time = 0) => form.change({ from: time, to: to - from + time })}
          />
          <TimeField
            label="Until"
            optional
            value={to === from ? undefined : to}
            onChange={(time = from) => form.change({ to: time })}
          />
        </div>
        <CodeField
          label="State"
          value={state}
          refusal={form.refusalAt("state")}
          completions={() => completionsIn(scopeOf(outline.value, contract.variables))}
          onInput={(typed) => form.change({ state: typed }, "state")}
          onDone={form.done}
        />
        <div class="inline">
          <Select label="Rationale" value={rationale} onChange={(id) => form.change({ rationale: id })}>
            {!used && rationale !== "logic" && options([rationale])}
            {used?.id !== "logic" && <option value="logic">logic: the references alone imply it</option>}
            {rationales(outline.value, contract, used)}
          </Select>
          <IconButton
            icon={ArrowUpRight}
            label={`Open ${rationale}`}
            disabled={!used}
            onClick={() => (used?.component ? openContract(rationale) : goTo({ view: "proof", contract: rationale }))}
          />
        </div>
        <Refused refusal={form.refusalAt("")} />
      </div>
      <ProblemsIn span={step.span} actions={(diagnostic) => <OpenRationale step={step} diagnostic={diagnostic} />} />
      {contract.verdict === "open" && offers}
      <References form={form} used={used} citable={citable(facts, step.scope, step.span.from)} />
      {contract.verdict !== "open" && offers}
    </Panel>
  );
}

/** Component contracts, and the architecture's contracts that stand above this one. */
function rationales({ contracts }: Outline, goal: Contract, used: Contract | undefined) {
  const usable = contracts.filter((one) => one.component || one.span.from < goal.span.from || one === used);
  return byOwner(usable).map(([owner, own]) => (
    <optgroup key={owner} label={owner}>
      {options(
        own.map(({ id }) => id),
        (id) => id.split(".").reverse().join(" of "),
      )}
    </optgroup>
  ));
}

function References({ form, used, citable }: { form: Live<StepParts>; used: Contract | undefined; citable: Fact[] }) {
  const { references } = form.value;
  const read = new Set(used?.triggers.flatMap(({ reading }) => reading.ports));
  const needed = outline.value.connections.filter(({ to }) => read.has(to));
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
                <Words text={`via ${byId(outline.value.connections, id)?.from ?? "?"} → ${id}`} />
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
