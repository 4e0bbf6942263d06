import { useSignal } from "@preact/signals";
import { Plus, X } from "lucide-preact";
import { IconButton } from "../controls/Button";
import { Form, Input, SortSelect, TextField } from "../controls/fields";
import { Section } from "../controls/parts";
import type { Port } from "../protocol";
import { propose, remove, rename } from "../session/actions";
import { selection } from "../session/state";
import { setSort } from "./edits";
import { inLayer } from "./navigation";

interface Props {
  /** The type that declares them; the system has none. */
  owner: string | undefined;
  ports: Port[];
  /** Whether they are those of the open layer itself. */
  areOwn?: boolean;
}

/** The inputs and the outputs, each with a row for one more. */
export function Ports(props: Props) {
  return (
    <>
      <Side {...props} input />
      <Side {...props} input={false} />
    </>
  );
}

function Side({ owner, ports, areOwn, input }: Props & { input: boolean }) {
  const noun = `${areOwn ? "own " : ""}${input ? "input" : "output"}`;
  const name = useSignal("");
  const sort = useSignal("bool");
  const add = async () => {
    const typed = name.value;
    const edit = { op: "AddPort", component: owner ?? "", name: typed.trim(), input, sort: sort.value } as const;
    const refusal = await propose({ label: `add ${owner ? `${owner}.` : ""}${edit.name}`, edits: [edit] });
    if (!refusal && name.value === typed) name.value = "";
    return refusal;
  };
  return (
    <Section title={`${noun.charAt(0).toUpperCase()}${noun.slice(1)}s`}>
      {ports
        .filter((port) => port.input === input)
        .map((port, index) => (
          <div key={index} class="inline top port-row">
            <TextField
              bare
              label={`Name of ${port.id}`}
              value={port.name}
              onCommit={(to) => rename(inLayer("port", port.id), to)}
            />
            <SortSelect
              bare
              label={`Type of ${port.id}`}
              value={port.type ?? port.sort}
              onChange={(to) => setSort(owner, port, to)}
            />
            <IconButton
              icon={X}
              label={`Delete ${port.id}`}
              onClick={() => remove([inLayer("port", port.id)], [...selection.value])}
            />
          </div>
        ))}
      <Form label={`New ${noun}`} class="inline wrapping adding port-row" onSubmit={add}>
        <Input
          bare
          label={`Name of the new ${noun}`}
          placeholder={`New ${input ? "input" : "output"}`}
          value={name.value}
          onInput={(typed) => (name.value = typed)}
        />
        <SortSelect bare label={`Type of the new ${noun}`} value={sort.value} onChange={(to) => (sort.value = to)} />
        <IconButton submit icon={Plus} label={`Add ${noun}`} keys="Enter" />
      </Form>
    </Section>
  );
}
