import { useSignal } from "@preact/signals";
import { Check, Plus, X } from "lucide-preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Button, IconButton } from "../controls/Button";
import { CodeField } from "../controls/CodeField";
import { Form, Input, TextField } from "../controls/fields";
import { useLive } from "../controls/live";
import { byId } from "../outline";
import type { DataType, Declared, Outline } from "../protocol";
import { propose, type Refusal, remove, rename } from "../session/actions";
import { isSelected, outline, say } from "../session/state";
import { type MemberKind, memberKinds } from "./member-kinds";

export function Members({ type }: { type: DataType }) {
  const isEmpty = memberKinds.every((kind) => kind.rowsOf(type).length === 0);
  const chosen = useSignal<MemberKind | undefined>(undefined);
  const adding = chosen.value ?? (isEmpty ? memberKinds[0] : undefined);
  const footer = useRef<HTMLDivElement>(null);
  const card = () => footer.current?.parentElement;
  useLayoutEffect(() => chosen.value && card()?.querySelector<HTMLElement>("form input")?.focus(), [chosen.value]);
  const added = () => {
    chosen.value = undefined;
    footer.current?.querySelector("button")?.focus();
  };
  return (
    <>
      {memberKinds.flatMap((kind) =>
        kind
          .rowsOf(type)
          .map((row, index) => <Member key={`${kind.title} ${index}`} type={type} kind={kind} row={row} />),
      )}
      {adding && <NewMember key={adding.title} type={type} kind={adding} onAdded={added} />}
      <div class="buttons" ref={footer}>
        {memberKinds.map((kind) => (
          <Button
            key={kind.title}
            look="quiet"
            icon={Plus}
            aria-pressed={kind === adding}
            onClick={() => (chosen.value = kind === adding ? undefined : kind)}
          >
            {kind.title}
          </Button>
        ))}
      </div>
    </>
  );
}

function Member({ type, kind, row }: { type: DataType; kind: MemberKind; row: Declared & { texts: string[] } }) {
  const self = { kind: kind.kind, id: row.id };
  const form = useLive({ texts: row.texts }, `change ${row.id}`, ({ texts }) => kind.put(type.id, row.name, texts));
  const { texts } = form.value;
  const held = useSignal<string | undefined>(undefined);
  const refusal = useSignal<Refusal>(undefined);
  const sent = useRef<{ typed: string; answer: Promise<Refusal> } | undefined>(undefined);
  // A refusal that has no field left to stand at is told in passing.
  useLayoutEffect(
    () => () => {
      const tell = (reason: Refusal) => reason && say(`What you typed is not in the model. ${reason}`, "refusal");
      if (sent.current) sent.current.answer.then(tell);
      else tell(refusal.peek());
    },
    [],
  );
  const write = async (index: number, typed: string) => {
    const renames = kind.columns[index]?.renames?.(type, typed, row) ?? [];
    const label = `change ${row.id}`;
    // The rest of the row is read once the renames have reached it.
    const put = ({ dataTypes }: Outline) => {
      const now = byId(kind.rowsOf(byId(dataTypes, type.id) ?? type), row.id) ?? row;
      return [kind.put(type.id, row.name, now.texts.with(index, typed))];
    };
    return (renames.length > 0 && (await propose({ label, edits: renames }))) || propose({ label, edits: put });
  };
  const leave = async (index: number) => {
    const typed = held.value;
    if (!kind.columns[index]?.isHeld) return form.done();
    if (typed === undefined || typed === sent.current?.typed) return;
    sent.current = { typed, answer: write(index, typed) };
    refusal.value = await sent.current.answer;
    sent.current = undefined;
    if (!refusal.value && held.value === typed) held.value = undefined;
  };
  return (
    <div class="member inline top" data-selected={isSelected(self) ? "" : undefined}>
      <span class="member-kind">{kind.title}</span>
      <TextField bare label={`Name of ${row.id}`} value={row.name} onCommit={(name) => rename(self, name)} />
      {kind.columns.map(({ lead, label, placeholder, isHeld, completions }, index) => (
        <CodeField
          bare
          key={label}
          lead={lead}
          label={`${label} of ${row.id}`}
          placeholder={placeholder}
          value={(isHeld ? held.value : undefined) ?? texts[index] ?? ""}
          refusal={isHeld ? refusal.value : form.refusalAt(label)}
          completions={() => completions(outline.value, texts)}
          onInput={(typed) => {
            if (isHeld) [held.value, refusal.value] = [typed, undefined];
            else form.change({ texts: texts.with(index, typed) }, label);
          }}
          onDone={() => leave(index)}
        />
      ))}
      <IconButton icon={X} label={`Delete ${row.id}`} onClick={() => remove([self])} />
    </div>
  );
}

function NewMember({ type, kind, onAdded }: { type: DataType; kind: MemberKind; onAdded(): void }) {
  const noun = kind.title.toLowerCase();
  const name = useSignal("");
  const texts = useSignal(kind.columns.map(() => ""));
  const add = async () => {
    const typed = name.value.trim();
    if (memberKinds.some((alike) => alike.kind === kind.kind && alike.rowsOf(type).some((row) => row.name === typed)))
      return `${type.id} already has ${typed}. Choose another name.`;
    const refusal = await propose({ label: `add ${type.id}.${typed}`, edits: [kind.put(type.id, typed, texts.value)] });
    if (!refusal) onAdded();
    return refusal;
  };
  return (
    <Form label={`New ${noun}`} class="member inline top wrapping adding" onSubmit={add}>
      <span class="member-kind">New {noun}</span>
      <Input
        bare
        label={`Name of the new ${noun}`}
        placeholder={kind.example}
        value={name.value}
        onInput={(typed) => (name.value = typed)}
      />
      {kind.columns.map(({ lead, label, placeholder, completions }, index) => (
        <CodeField
          bare
          ownUndo
          key={label}
          lead={lead}
          label={`${label} of the new ${noun}`}
          placeholder={placeholder}
          value={texts.value[index] ?? ""}
          completions={() => completions(outline.value, texts.value)}
          onInput={(typed) => (texts.value = texts.value.with(index, typed))}
        />
      ))}
      <IconButton submit icon={Check} label={`Add ${noun}`} keys="Enter" />
    </Form>
  );
}
