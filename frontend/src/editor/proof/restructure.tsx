// The forms that change the shape of a proof.

import { useSignal } from "@preact/signals";
import { Plus, X } from "lucide-preact";
import { DeclareInProof } from "../contracts/Declare";
import { completionsIn, scopeInProof } from "../contracts/scope";
import { Button, IconButton } from "../controls/Button";
import { CodeField } from "../controls/CodeField";
import { Check, Form, Input, options, Select } from "../controls/fields";
import { useLive } from "../controls/live";
import { TimeField } from "../controls/times";
import { freshName, timesText } from "../outline";
import type { Case, Contract, Edit } from "../protocol";
import { propose } from "../session/actions";
import { outline, say } from "../session/state";
import { citableIn, goalsIn } from "../subsystems";
import { citable, type Fact, scopeFor } from "./facts";
import { chosenScope } from "./next-steps";

interface Props {
  contract: Contract;
  facts: Fact[];
  chosen: Fact[];
  onDone(): void;
}

export function SplitForm({ contract, facts, chosen: [fact], onDone }: Props) {
  const scope = scopeFor(contract, fact, chosenScope.value);
  const eithers = [
    ...new Set(
      citableIn(outline.value, contract.layer).flatMap(({ component, contract: { either } }) =>
        either ? `${component}.${either}` : [],
      ),
    ),
  ];
  const either = useSignal(eithers[0] ?? "");
  const time = useSignal(fact?.says?.to ?? 0);
  const taken = facts.map(({ label }) => label);
  const first = freshName("c", taken);
  const cases = useSignal([first, freshName("c", [...taken, first])].map((label) => ({ label, formula: "" })));
  const change = (index: number, patch: Partial<(typeof cases.value)[number]>) =>
    (cases.value = cases.value.map((one, at) => (at === index ? { ...one, ...patch } : one)));

  const onCondition = (): Edit => {
    const known = citable(facts, scope).filter(({ says }) => says && says.from <= time.value && time.value <= says.to);
    return {
      op: "SplitOnCondition",
      contract: contract.id,
      scope,
      time: time.value,
      references: known.map(({ label }) => label),
      cases: cases.value.map(({ label, formula }) => ({ label: label.trim(), formula })),
    };
  };
  const split = async () => {
    if (!either.value && cases.value.slice(0, -1).some(({ formula }) => !formula.trim()))
      return "Give each case but the last a condition.";
    const edit: Edit = either.value
      ? { op: "SplitOnEither", contract: contract.id, scope, either: either.value }
      : onCondition();
    const refusal = await propose({ label: "split into cases", edits: [edit], select: [] });
    if (!refusal) onDone();
    return refusal;
  };
  const addCase = () =>
    (cases.value = [
      ...cases.value,
      { label: freshName("c", [...taken, ...cases.value.map(({ label }) => label)]), formula: "" },
    ]);

  return (
    <Form label="Split into cases" class="stack tight roomy" onSubmit={split}>
      <p class="hint">Each case must reach the goal on its own{scope && `. The split goes into the case ${scope}`}.</p>
      <div class="inline">
        <Select label="Split on" value={either.value} onChange={(id) => (either.value = id)}>
          {options(eithers, (id) => `The alternatives ${id}`)}
          <option value="">A condition</option>
        </Select>
        {!either.value && <TimeField label="At" value={time.value} onChange={(typed = 0) => (time.value = typed)} />}
      </div>
      {!either.value &&
        cases.value.map(({ label, formula }, index) => (
          <div key={index} class="inline top case-row">
            <Input
              bare
              label={`Name of case ${index + 1}`}
              value={label}
              onInput={(typed) => change(index, { label: typed })}
            />
            <CodeField
              bare
              ownUndo
              label={`Condition of case ${index + 1}`}
              placeholder={index === 0 ? "Condition" : "Condition, or empty for: otherwise"}
              value={formula}
              completions={() => completionsIn(scopeInProof(outline.value, contract))}
              onInput={(typed) => change(index, { formula: typed })}
            />
            <IconButton
              icon={X}
              label={`Remove case ${index + 1}`}
              disabled={cases.value.length <= 2}
              onClick={() => (cases.value = cases.value.toSpliced(index, 1))}
            />
          </div>
        ))}
      <div class="buttons">
        <Button submit look="primary">
          Split
        </Button>
        {!either.value && (
          <Button look="quiet" icon={Plus} onClick={addCase}>
            Add case
          </Button>
        )}
      </div>
    </Form>
  );
}

/** The condition of a case that is there already. */
export function CaseCondition({ contract, self }: { contract: Contract; self: Case }) {
  const { formula = "", time = 0, references = [] } = self.condition ?? {};
  const form = useLive({ formula }, `change the case ${self.name}`, (typed) => {
    const cases = [{ label: self.name, formula: typed.formula }];
    return { op: "SplitOnCondition", contract: contract.id, scope: self.scope, time, references, cases };
  });
  return (
    <>
      <CodeField
        label="Condition"
        value={form.value.formula}
        refusal={form.refusalAt("")}
        completions={() => completionsIn(scopeInProof(outline.value, contract))}
        onInput={(typed) => form.change({ formula: typed })}
        onDone={form.done}
      />
      <DeclareInProof goal={contract} condition={form.value.formula} />
    </>
  );
}

export function LemmaForm({ contract, chosen, onDone }: Props) {
  const name = useSignal(
    freshName(
      "lemma",
      goalsIn(outline.value, contract.layer).map(({ name }) => name),
    ),
  );
  const ticked = useSignal(chosen.filter(({ kind }) => kind === "step").map(({ id }) => id));
  const extract = async () => {
    const lemma = name.value.trim();
    const steps = contract.steps.map(({ id }) => id).filter((id) => ticked.value.includes(id));
    if (steps.length === 0) return "Tick the steps that make up the lemma.";
    const refusal = await propose({
      label: `extract ${lemma}`,
      edits: [{ op: "ExtractLemma", contract: contract.id, steps, name: lemma }],
      select: [],
    });
    if (refusal) return refusal;
    onDone();
    say(
      `${lemma} is now a lemma${goalsIn(outline.value, contract.layer).find(({ name }) => name === lemma)?.verdict === "proved" ? ", proved and" : ","} used in place of the steps.`,
    );
    return undefined;
  };
  return (
    <Form label="Extract lemma" class="stack tight roomy" onSubmit={extract}>
      <Input label="Lemma name" value={name.value} onInput={(typed) => (name.value = typed)} />
      <fieldset class="ticks">
        <legend>Steps to move into it (or Shift+click them in the chart)</legend>
        {contract.steps.map((step) => (
          <Check
            key={step.id}
            checked={ticked.value.includes(step.id)}
            onChange={(isOn) =>
              (ticked.value = isOn ? [...ticked.value, step.id] : ticked.value.filter((id) => id !== step.id))
            }
          >
            <strong>{step.id}</strong> {timesText(step)} <span class="muted">{step.rationale}</span>
          </Check>
        ))}
      </fieldset>
      <div class="buttons">
        <Button submit look="primary">
          Extract
        </Button>
      </div>
    </Form>
  );
}
