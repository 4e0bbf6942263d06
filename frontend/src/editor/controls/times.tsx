import { useSignal } from "@preact/signals";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import type { NamedTimes } from "../protocol";
import { outline } from "../session/state";
import { timeConstants } from "../types/data";
import { nameFault, timeFault, useFault } from "./faults";
import { Field, type Labelled, plain, Refused } from "./fields";

interface TimeFieldProps extends Labelled {
  value: number | undefined;
  /** The constant that gives the value. */
  name?: string;
  /** The name of a constant may be typed for a number. */
  takesNames?: boolean;
  /** An optional field that is emptied gives undefined. */
  optional?: boolean;
  onChange(value: number | undefined, name?: string): void;
}

/**
 * Passes on each time as it is typed. `1.5` begins with the number 1, so once the text is no time, the field goes
 * back to the value that it had before. The text stays, with the reason, until it is mended or Escape drops it.
 */
export function TimeField({ value, name, takesNames, optional, onChange, ...labelled }: TimeFieldProps) {
  const id = useId();
  const typed = useSignal<string | undefined>(undefined);
  const shown = name ?? value;
  const run = useRef({ before: { value, name }, shown, isOwnChange: false }).current;
  const constants = [...(takesNames ? timeConstants(outline.value) : [])];
  const constantOf = (text: string) => constants.find(([short, one]) => [short, one.id].includes(text.trim()))?.[1];
  const faultOf = (text: string) => {
    if (constantOf(text) || (optional && text.trim() === "")) return undefined;
    return takesNames && text.trim() && !nameFault(text)
      ? `“${text.trim()}” is neither a whole number nor a constant that has one as its value.`
      : timeFault(text);
  };
  const fault = typed.value === undefined ? undefined : faultOf(typed.value);
  useFault(fault !== undefined);
  useLayoutEffect(() => {
    if (shown !== run.shown && !run.isOwnChange) typed.value = undefined;
    Object.assign(run, { shown, isOwnChange: false });
  });

  const pass = (time: number | undefined, constant?: string) => {
    run.isOwnChange = true;
    if (time !== value || constant !== name) onChange(time, constant);
  };
  const onInput = (text: string) => {
    if (typed.value === undefined) run.before = { value, name };
    typed.value = text;
    const constant = constantOf(text);
    if (constant) pass(constant.time, text.trim());
    else if (faultOf(text)) pass(run.before.value, run.before.name);
    else pass(text.trim() === "" ? undefined : Number(text));
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const step = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (step && !fault && !name && !event.altKey) {
      event.preventDefault();
      onInput(`${Math.max(0, (value ?? 0) + step)}`);
    } else if (event.key === "Escape" && fault) {
      event.stopPropagation();
      typed.value = undefined;
    }
  };
  const hasConstants = constants.length > 0;
  // A number input would hide from us what it cannot read, and drop some keys without a word.
  return (
    <>
      <Field {...labelled} id={id}>
        <input
          {...plain}
          id={id}
          class={name || (hasConstants && /^\s*\p{L}/u.test(typed.value ?? "")) ? "time named" : "time"}
          inputMode={hasConstants ? undefined : "numeric"}
          list={hasConstants ? `${id}-constants` : undefined}
          title={name && `${name} = ${value}`}
          value={typed.value ?? shown ?? ""}
          placeholder={optional ? "–" : undefined}
          aria-invalid={fault !== undefined}
          aria-describedby={fault && `${id}-fault`}
          data-own-undo={fault && ""}
          onInput={(event) => onInput(event.currentTarget.value)}
          onKeyDown={onKeyDown}
          onBlur={() => (typed.value = fault && typed.value)}
        />
        {hasConstants && (
          <datalist id={`${id}-constants`}>
            {constants.map(([short, { time }]) => (
              <option key={short} value={short} label={`${short} = ${time}`} />
            ))}
          </datalist>
        )}
      </Field>
      <Refused id={`${id}-fault`} refusal={fault && `${labelled.label}: ${fault}`} />
    </>
  );
}

interface TimesFieldsProps {
  until: string;
  value: NamedTimes;
  onChange(value: NamedTimes): void;
}

/** A time point or an interval. The end moves with the beginning, unless a constant gives it. */
export function TimesFields({ until, value: { from, to, fromName, toName }, onChange }: TimesFieldsProps) {
  const isPoint = from === to && fromName === toName;
  const begin = (time = 0, name?: string) =>
    onChange({
      from: time,
      fromName: name,
      to: toName && !isPoint ? to : to - from + time,
      toName: isPoint ? name : toName,
    });
  const end = (time?: number, name?: string) =>
    onChange({ from, fromName, to: time ?? from, toName: time === undefined ? fromName : name });
  return (
    <>
      <TimeField takesNames label="At" value={from} name={fromName} onChange={begin} />
      <TimeField
        takesNames
        optional
        label={until}
        value={isPoint ? undefined : to}
        name={isPoint ? undefined : toName}
        onChange={end}
      />
    </>
  );
}
