import { Plus, X } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { Button, IconButton } from "../controls/Button";
import { CodeField } from "../controls/CodeField";
import { Input, ProseField, Refused, SortSelect } from "../controls/fields";
import type { Live } from "../controls/live";
import { Section } from "../controls/parts";
import { TimeField, TimesFields } from "../controls/times";
import { freshName } from "../outline";
import type { ContractParts, Variable } from "../protocol";
import { outline } from "../session/state";
import { Declare } from "./Declare";
import { completionsIn, sampleIn, scopeOf } from "./scope";

import { VariableName } from "./VariableName";

type Trigger = ContractParts["triggers"][number];

interface Props {
  form: Live<ContractParts>;
  isNew?: boolean;
  /** The field for a trigger's name, where a change of it has to reach the proof too. */
  triggerName?(label: string): ComponentChildren;
}

export function ContractFields({ form, isNew, triggerName }: Props) {
  const { value: parts, change } = form;
  const scope = (part: "trigger" | "guarantee") => scopeOf(outline.value, parts.variables, parts.component, part);
  const condition = (field: string, part: "trigger" | "guarantee") => ({
    ownUndo: isNew,
    placeholder: sampleIn(scope(part), part),
    refusal: form.refusalAt(field),
    completions: () => completionsIn(scope(part)),
    onDone: form.done,
  });
  const declare = (typed: string, part: "trigger" | "guarantee") => (
    <Declare
      condition={typed}
      scope={scope(part)}
      onDeclare={(variable) => change({ variables: [...parts.variables, variable] })}
    />
  );
  const changeTrigger = (index: number, patch: Partial<Trigger>, field?: string) =>
    change(
      { triggers: parts.triggers.map((trigger, at) => (at === index ? { ...trigger, ...patch } : trigger)) },
      field,
    );
  const addTrigger = () => {
    const { to = 0, toName } = parts.triggers.at(-1) ?? {};
    const label = freshName(
      "t",
      parts.triggers.map((trigger) => trigger.label),
    );
    change({ triggers: [...parts.triggers, { label, formula: "", from: to, to, fromName: toName, toName }] });
  };

  return (
    <>
      <ProseField
        label="Description"
        placeholder="Optional, e.g. SR-12: The train stops in time"
        ownUndo={isNew}
        value={parts.description ?? ""}
        refusal={form.refusalAt("description")}
        onInput={(description) => change({ description }, "description")}
      />
      <Section
        title="When"
        action={
          <Button look="quiet" icon={Plus} onClick={addTrigger}>
            Add trigger
          </Button>
        }
      >
        {parts.triggers.length === 0 && (
          <p class="hint">With no trigger, the guarantee always holds from the duration on.</p>
        )}
        {parts.triggers.map((trigger, index) => (
          <fieldset key={index} class="group" aria-label={`Trigger ${index + 1}`}>
            <CodeField
              {...condition(`trigger ${index}`, "trigger")}
              bare
              label={`Condition of trigger ${index + 1}`}
              value={trigger.formula}
              onInput={(formula) => changeTrigger(index, { formula }, `trigger ${index}`)}
            />
            {declare(trigger.formula, "trigger")}
            <div class="inline">
              {triggerName?.(trigger.label) ?? (
                <Input label="Name" value={trigger.label} onInput={(label) => changeTrigger(index, { label })} />
              )}
              <TimesFields until="Held until" value={trigger} onChange={(times) => changeTrigger(index, times)} />
              <IconButton
                icon={X}
                label={`Remove trigger ${index + 1}`}
                onClick={() => change({ triggers: parts.triggers.toSpliced(index, 1) })}
              />
            </div>
          </fieldset>
        ))}
      </Section>
      <Section title="Then">
        <div class="inline top">
          <CodeField
            {...condition("guarantee", "guarantee")}
            label="Guarantee"
            value={parts.guarantee}
            onInput={(guarantee) => change({ guarantee }, "guarantee")}
          />
          <TimeField
            takesNames
            label="Duration"
            value={parts.duration}
            name={parts.durationName}
            onChange={(duration = 1, durationName?: string) => change({ duration, durationName })}
          />
        </div>
        {declare(parts.guarantee, "guarantee")}
        <CodeField
          {...condition("meanwhile", "guarantee")}
          label="Meanwhile"
          placeholder="Optional: what holds in between"
          value={parts.meanwhile ?? ""}
          onInput={(meanwhile) => change({ meanwhile }, "meanwhile")}
        />
        {declare(parts.meanwhile ?? "", "guarantee")}
      </Section>
      <Variables form={form} isNew={isNew} />
      <Refused refusal={form.refusalAt("")} />
    </>
  );
}

function Variables({ form, isNew }: Props) {
  const { variables } = form.value;
  const onChange = (changed: Variable[]) => form.change({ variables: changed });
  const add = () =>
    onChange([
      ...variables,
      {
        name: freshName(
          "x",
          variables.map(({ name }) => name),
        ),
        sort: variables.at(-1)?.sort ?? "int",
      },
    ]);
  return (
    <Section
      title="For all"
      action={
        <Button look="quiet" icon={Plus} onClick={add}>
          Add variable
        </Button>
      }
    >
      {variables.length === 0 && (
        <p class="hint">A variable stands for any value, and carries it from a trigger to the guarantee.</p>
      )}
      {variables.map((variable, index) => (
        <div key={index} class="inline top">
          <VariableName form={form} index={index} isNew={isNew} />
          <SortSelect
            bare
            label={`Type of variable ${index + 1}`}
            value={variable.sort}
            onChange={(sort) => onChange(variables.with(index, { ...variable, sort }))}
          />
          <IconButton
            icon={X}
            label={`Remove variable ${index + 1}`}
            onClick={() => onChange(variables.toSpliced(index, 1))}
          />
        </div>
      ))}
    </Section>
  );
}
