import { Plus, Shapes, Trash2 } from "lucide-preact";
import { useEffect, useRef } from "preact/hooks";
import { IconButton } from "../controls/Button";
import { NameForm, TextField } from "../controls/fields";
import { Popover } from "../controls/layers";
import { Empty, ProblemsIn } from "../controls/parts";
import type { DataType } from "../protocol";
import { propose, remove, rename } from "../session/actions";
import { isSelected, isStale, outline, selection } from "../session/state";
import { Members } from "./Members";

export function TypesView() {
  const { dataTypes } = outline.value;
  const list = useRef<HTMLDivElement>(null);
  useEffect(
    () => [...(list.current?.querySelectorAll("[data-selected]") ?? [])].at(-1)?.scrollIntoView({ block: "nearest" }),
    [selection.value],
  );

  if (dataTypes.length === 0) {
    return (
      <div class="stage">
        <Empty icon={Shapes} title="No data types yet">
          <p>
            Ports can already carry <code>bool</code>, <code>int</code>, <code>nat</code> and <code>real</code>. A data
            type adds your own values, such as a door that is <code>Open</code> or <code>Shut</code>, and holds
            constants, ranges and records.
          </p>
          <NewDataType />
        </Empty>
      </div>
    );
  }
  return (
    <div class="stage">
      <header class="strip">
        <Popover label="Add data type" icon={Plus} disabled={isStale.value}>
          {(close) => <NewDataType onAdded={close} />}
        </Popover>
        <span class="hint fading">Operations and predicates mean only what the axioms say about them.</span>
      </header>
      <div class="types" ref={list}>
        {dataTypes.map((type, index) => (
          <TypeCard key={index} type={type} />
        ))}
      </div>
    </div>
  );
}

function NewDataType({ onAdded }: { onAdded?(): void }) {
  const add = async (id: string) => {
    const refusal = await propose({
      label: `add ${id}`,
      edits: [{ op: "AddDataType", name: id }],
      select: [{ kind: "dataType", id }],
    });
    if (refusal) return refusal;
    onAdded?.();
    requestAnimationFrame(() => document.querySelector<HTMLElement>(".type-card[data-selected] form input")?.focus());
    return undefined;
  };
  return <NameForm noun="data type" example="Door" onAdd={add} />;
}

function TypeCard({ type }: { type: DataType }) {
  const self = { kind: "dataType", id: type.id } as const;
  return (
    <section
      class="type-card card"
      aria-label={`Data type ${type.id}`}
      data-selected={isSelected(self) ? "" : undefined}
      inert={isStale.value}
    >
      <header class="inline top">
        <TextField bare label={`Name of ${type.id}`} value={type.name} onCommit={(name) => rename(self, name)} />
        <IconButton icon={Trash2} label={`Delete ${type.id}`} onClick={() => remove([self])} />
      </header>
      <Members type={type} />
      <ProblemsIn span={type.span} />
    </section>
  );
}
