import { useSignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect } from "preact/hooks";
import { sortsOf } from "../outline";
import type { Refusal } from "../session/actions";
import { outline } from "../session/state";
import { Button } from "./Button";
import { nameFault } from "./faults";

export interface Labelled {
  label: string;
  /** In a row whose column says what the field is, the label is for screen readers only. */
  bare?: boolean;
}

export function Field({
  label,
  bare,
  id,
  refusal,
  children,
}: Labelled & { id: string; refusal?: Refusal; children: ComponentChildren }) {
  return (
    <div class="field">
      <label for={id} id={`${id}-label`} class={bare ? "visually-hidden" : undefined}>
        {label}
      </label>
      {children}
      <Refused refusal={refusal} />
    </div>
  );
}

export function Refused({ refusal, id }: { refusal: Refusal; id?: string }) {
  return refusal ? (
    <p class="refusal" role="alert" id={id}>
      {refusal}
    </p>
  ) : null;
}

interface TextFieldProps extends Labelled {
  value: string;
  placeholder?: string;
  /** Called on Enter, and when the focus leaves a changed field. */
  onCommit(value: string): Promise<Refusal>;
}

/** Shows a name in the model. What is typed stays, with the reason, until it is accepted or Escape drops it. */
export function TextField({ value, placeholder, onCommit, ...labelled }: TextFieldProps) {
  const id = useId();
  const typed = useSignal<string | undefined>(undefined);
  const sent = useSignal<string | undefined>(undefined);
  const refusal = useSignal<Refusal>(undefined);
  const reset = () => {
    typed.value = sent.value = refusal.value = undefined;
  };
  useLayoutEffect(reset, [value]);
  const commit = async () => {
    const next = typed.value?.trim();
    if (next === undefined || next === value) return reset();
    if (next === sent.value) return;
    sent.value = next;
    refusal.value = await onCommit(next);
    if (refusal.value) sent.value = undefined;
    else if (typed.value?.trim() === next) reset();
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key === "Enter") commit();
    if (event.key === "Escape" && typed.value !== undefined) {
      event.stopPropagation();
      reset();
    }
  };
  const onInput = (text: string) => {
    typed.value = text;
    refusal.value = nameFault(text);
  };
  return (
    <Field {...labelled} id={id} refusal={refusal.value}>
      <input
        {...plain}
        id={id}
        value={typed.value ?? value}
        placeholder={placeholder}
        aria-invalid={refusal.value !== undefined}
        data-own-undo={typed.value === undefined ? undefined : ""}
        onInput={(event) => onInput(event.currentTarget.value)}
        onKeyDown={onKeyDown}
        onBlur={commit}
      />
    </Field>
  );
}

export const plain = { type: "text", autocomplete: "off", autocapitalize: "off", spellcheck: false } as const;

interface InputProps extends Labelled {
  value: string;
  placeholder?: string;
  /** It takes any text, and not only a name. */
  isProse?: boolean;
  onInput(value: string): void;
}

/** A field of a form that is submitted as a whole. */
export function Input({ value, placeholder, isProse, onInput, ...labelled }: InputProps) {
  const id = useId();
  const fault = isProse ? undefined : nameFault(value);
  return (
    <Field {...labelled} id={id} refusal={fault}>
      <input
        {...plain}
        id={id}
        value={value}
        placeholder={placeholder}
        aria-invalid={fault !== undefined}
        data-own-undo={value ? "" : undefined}
        onInput={(event) => onInput(event.currentTarget.value)}
      />
    </Field>
  );
}

/** A sentence or two. It grows with its text, which stays one paragraph. */
export function ProseField({
  value,
  placeholder,
  ownUndo,
  refusal,
  onInput,
  ...labelled
}: Omit<InputProps, "isProse"> & { ownUndo?: boolean; refusal?: Refusal }) {
  const id = useId();
  return (
    <Field {...labelled} id={id} refusal={refusal}>
      <textarea
        id={id}
        class="prose"
        rows={1}
        value={value}
        placeholder={placeholder}
        data-own-undo={ownUndo ? "" : undefined}
        onInput={(event) => onInput(event.currentTarget.value)}
        onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
      />
    </Field>
  );
}

interface SelectProps extends Labelled {
  value: string;
  onChange(value: string): void;
  children: ComponentChildren;
}

export function Select({ value, onChange, children, ...labelled }: SelectProps) {
  const id = useId();
  return (
    <Field {...labelled} id={id}>
      <select id={id} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {children}
      </select>
    </Field>
  );
}

export function options(values: readonly string[], nameOf = (value: string) => value) {
  return values.map((value) => (
    <option key={value} value={value}>
      {nameOf(value)}
    </option>
  ));
}

export function SortSelect(props: Omit<SelectProps, "children">) {
  const sorts = sortsOf(outline.value);
  return <Select {...props}>{options(sorts.includes(props.value) ? sorts : [...sorts, props.value])}</Select>;
}

export function Check({
  checked,
  onChange,
  children,
}: {
  checked: boolean;
  onChange(checked: boolean): void;
  children: ComponentChildren;
}) {
  return (
    <label class="check">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.currentTarget.checked)} />
      <span>{children}</span>
    </label>
  );
}

interface FormProps {
  label: string;
  class?: string;
  onSubmit(): Promise<Refusal>;
  children: ComponentChildren;
}

/** A form that shows why it was refused, and is sent neither twice nor while a field is faulty. */
export function Form({ label, class: className, onSubmit, children }: FormProps) {
  const refusal = useSignal<Refusal>(undefined);
  const isBusy = useSignal(false);
  const submit = async (event: Event & { currentTarget: HTMLFormElement }) => {
    event.preventDefault();
    const faulty = event.currentTarget.querySelector<HTMLElement>('[aria-invalid="true"]');
    if (faulty) return faulty.focus();
    if (isBusy.value) return;
    isBusy.value = true;
    refusal.value = await onSubmit().finally(() => (isBusy.value = false));
  };
  return (
    <form class={className} aria-label={label} noValidate onSubmit={submit} onInput={() => (refusal.value = undefined)}>
      {children}
      <Refused refusal={refusal.value} />
    </form>
  );
}

/** Asks for the name of something new. */
export function NameForm({
  noun,
  example,
  onAdd,
}: {
  noun: string;
  example: string;
  onAdd(name: string): Promise<Refusal>;
}) {
  const name = useSignal("");
  return (
    <Form label={`New ${noun}`} class="inline wrapping" onSubmit={() => onAdd(name.value.trim())}>
      <Input
        bare
        label={`Name of the new ${noun}`}
        placeholder={`Name, e.g. ${example}`}
        value={name.value}
        onInput={(typed) => (name.value = typed)}
      />
      <Button submit look="primary">
        Add
      </Button>
    </Form>
  );
}
