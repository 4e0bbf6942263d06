// The forms that bring new components into a layer.
import { signal, useSignal } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import { Button } from "../controls/Button";
import { Form, Input, options, Select } from "../controls/fields";
import { Dialog } from "../controls/layers";
import { focusPanel } from "../controls/parts";
import { listed } from "../outline";
import { propose } from "../session/actions";
import { layer, trail } from "../session/state";
import { addComponent, addPart, nameFor } from "./edits";
import { inLayer } from "./navigation";

export function NewComponent({ onAdded }: { onAdded?(): void }) {
  const name = useSignal("");
  const type = useSignal("");
  const newType = useSignal("");
  const types = layer.value.types.map(({ id }) => id).filter((id) => !trail.value.includes(id));
  const add = async () => {
    const [typed, typeName] = [name.value.trim(), newType.value.trim()];
    const refusal = await (type.value
      ? addPart(typed || nameFor(type.value), type.value)
      : addComponent(typed, typeName || undefined));
    if (refusal) return refusal;
    onAdded?.();
    focusPanel(type.value ? "input" : "form input");
    return undefined;
  };
  return (
    <Form label="New component" class="stack tight new-component" onSubmit={add}>
      <div class="inline top">
        <Input
          bare
          label="Name of the new component"
          placeholder={type.value ? nameFor(type.value) : "Name, e.g. DoorController"}
          value={name.value}
          onInput={(typed) => (name.value = typed)}
        />
        <Button submit look="primary">
          Add
        </Button>
      </div>
      {types.length > 0 && (
        <Select label="Its type" value={type.value} onChange={(id) => (type.value = id)}>
          <option value="">A new type</option>
          <optgroup label="With the ports and contracts of">{options(types)}</optgroup>
        </Select>
      )}
      {!type.value && (
        <Input
          label="Name of its type"
          placeholder={name.value.trim() || "The same, unless several will share it"}
          value={newType.value}
          onInput={(typed) => (newType.value = typed)}
        />
      )}
    </Form>
  );
}

/** The components that the dialog asks about. */
export const grouping = signal<string[] | undefined>(undefined);

export function GroupDialog({ components }: { components: string[] }) {
  const type = useSignal("");
  const name = useSignal("");
  const close = () => (grouping.value = undefined);
  useLayoutEffect(() => {
    document.querySelector<HTMLElement>("dialog input")?.focus();
    return () => void close();
  }, []);
  const group = async () => {
    const typeName = type.value.trim();
    if (!typeName) return "Give the subsystem a name.";
    const component = name.value.trim() || nameFor(typeName);
    const refusal = await propose({
      label: `group ${listed(components)}`,
      edits: [{ op: "Group", layer: layer.value.id ?? "", components, type: typeName, name: component }],
      select: [inLayer("component", component)],
      told: `Grouped ${listed(components)} into ${component}`,
    });
    if (!refusal) close();
    return refusal;
  };
  return (
    <Dialog title="Group into a subsystem" onClose={close}>
      <Form label="Group into a subsystem" class="stack" onSubmit={group}>
        <p>
          One component takes the place of {listed(components)}. It gets a port for each connection that crosses its
          border, and a proved contract for what each proof needs of it.
        </p>
        <div class="inline top">
          <Input
            label="Name of the subsystem"
            placeholder="e.g. SpeedMonitor"
            value={type.value}
            onInput={(typed) => (type.value = typed)}
          />
          <Input
            label="Name of its component"
            placeholder={type.value.trim() ? nameFor(type.value.trim()) : "Optional"}
            value={name.value}
            onInput={(typed) => (name.value = typed)}
          />
        </div>
        <div class="buttons">
          <Button submit look="primary">
            Group
          </Button>
          <Button onClick={close}>Cancel</Button>
        </div>
      </Form>
    </Dialog>
  );
}
