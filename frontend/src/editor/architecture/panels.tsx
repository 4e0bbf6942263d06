import { useSignal } from "@preact/signals";
import { CopyPlus, Plus, Trash2, Unlink, X } from "lucide-preact";
import { beginContract, openContract } from "../contracts/new-contract";
import { Button, IconButton } from "../controls/Button";
import { Form, Input, options, Select, SortSelect, TextField } from "../controls/fields";
import { GoalList, UsedInProofs } from "../controls/goals";
import { FaultMark, Panel, ProblemsIn, Row, Section } from "../controls/parts";
import { Words } from "../controls/words";
import { byId, byOwner, count, goalsOf, portsOf, type Thing } from "../outline";
import type { Component, Connection, Port } from "../protocol";
import { perform, propose, remove, rename } from "../session/actions";
import { duplicate } from "../session/clipboard";
import { outline } from "../session/state";
import { connect, partnersOf } from "./edits";

type Locate = (thing: Thing) => void;

export function ArchitecturePanel({ chosen, locate }: { chosen: Thing[]; locate: Locate }) {
  if (chosen.length > 1) return <SeveralComponents chosen={chosen} locate={locate} />;
  const [selected] = chosen;
  const model = outline.value;
  const component = selected?.kind === "component" && byId(model.components, selected.id);
  const port = selected?.kind === "port" && byId(portsOf(model), selected.id);
  const connection = selected?.kind === "connection" && byId(model.connections, selected.id);
  if (component) return <ComponentPanel key={component.id} component={component} />;
  if (port) return <PortPanel key={port.id} port={port} locate={locate} />;
  if (connection) return <ConnectionPanel connection={connection} locate={locate} />;
  return <Overview locate={locate} />;
}

function Overview({ locate }: { locate: Locate }) {
  const goals = goalsOf(outline.value);
  const contracts = new Map(
    byOwner(outline.value.contracts).map(([owner, own]) => [owner, count(own.length, "contract")]),
  );
  return (
    <Panel title="Overview">
      <Section
        title="System contracts"
        action={
          <Button look="quiet" icon={Plus} onClick={() => beginContract()}>
            New contract
          </Button>
        }
      >
        {goals.length === 0 && (
          <p class="hint">
            State what the whole system must do. You then prove it from the contracts of its components.
          </p>
        )}
        <GoalList goals={goals} />
      </Section>
      <Section title="Components">
        <ul class="list">
          {outline.value.components.map(({ id }) => (
            <Row key={id} aside={contracts.get(id)} onClick={() => locate({ kind: "component", id })}>
              {id}
            </Row>
          ))}
        </ul>
      </Section>
    </Panel>
  );
}

function SeveralComponents({ chosen, locate }: { chosen: Thing[]; locate: Locate }) {
  return (
    <Panel title={count(chosen.length, "component")}>
      <p class="teach">A copy has their ports and contracts, and the connections among them.</p>
      <div class="buttons">
        <Button icon={CopyPlus} onClick={duplicate}>
          Duplicate
        </Button>
        <Button look="danger" icon={Trash2} onClick={() => remove(chosen)}>
          Delete them
        </Button>
      </div>
      <ul class="list">
        {chosen.map((thing) => (
          <Row key={thing.id} onClick={() => locate(thing)}>
            {thing.id}
          </Row>
        ))}
      </ul>
    </Panel>
  );
}

function ComponentPanel({ component }: { component: Component }) {
  const { id } = component;
  const contracts = outline.value.contracts.filter((contract) => contract.component === id);
  return (
    <Panel
      kind="Component"
      title={id}
      actions={
        <IconButton
          icon={Trash2}
          label={`Delete ${id}`}
          keys="Delete"
          onClick={() => remove([{ kind: "component", id }])}
        />
      }
    >
      <TextField
        label="Component name"
        value={id}
        onCommit={(name) => rename({ kind: "component", id }, name, { select: [{ kind: "component", id: name }] })}
      />
      <ProblemsIn span={component.span} except={contracts} />
      <Ports component={component} input />
      <Ports component={component} input={false} />
      <Section
        title="Contracts"
        action={
          <Button look="quiet" icon={Plus} onClick={() => beginContract(id)}>
            New contract
          </Button>
        }
      >
        {contracts.length === 0 && <p class="hint">A contract says how {id} answers its inputs, and how soon.</p>}
        <ul class="list">
          {contracts.map((contract) => (
            <Row key={contract.id} aside={`duration ${contract.duration}`} onClick={() => openContract(contract.id)}>
              <FaultMark span={contract.span} />
              <Words text={contract.name} />
            </Row>
          ))}
        </ul>
      </Section>
    </Panel>
  );
}

function Ports({ component, input }: { component: Component; input: boolean }) {
  const noun = input ? "input" : "output";
  const name = useSignal("");
  const sort = useSignal("bool");
  const add = async () => {
    const typed = name.value;
    const edit = { op: "AddPort", component: component.id, name: typed.trim(), input, sort: sort.value } as const;
    const refusal = await propose({ label: `add ${component.id}.${edit.name}`, edits: [edit] });
    if (!refusal && name.value === typed) name.value = "";
    return refusal;
  };
  return (
    <Section title={input ? "Inputs" : "Outputs"}>
      {component.ports
        .filter((port) => port.input === input)
        .map((port, index) => (
          <div key={index} class="inline top port-row">
            <TextField
              bare
              label={`Name of ${port.id}`}
              value={port.name}
              onCommit={(to) => rename({ kind: "port", id: port.id }, to)}
            />
            <SortSelect
              bare
              label={`Type of ${port.id}`}
              value={port.type ?? port.sort}
              onChange={(to) => setSort(port, to)}
            />
            <IconButton
              icon={X}
              label={`Delete ${port.id}`}
              onClick={() => remove([{ kind: "port", id: port.id }], [{ kind: "component", id: component.id }])}
            />
          </div>
        ))}
      <Form label={`New ${noun}`} class="inline wrapping adding port-row" onSubmit={add}>
        <Input
          bare
          label={`Name of the new ${noun}`}
          placeholder={`New ${noun}`}
          value={name.value}
          onInput={(typed) => (name.value = typed)}
        />
        <SortSelect bare label={`Type of the new ${noun}`} value={sort.value} onChange={(to) => (sort.value = to)} />
        <IconButton submit icon={Plus} label={`Add ${noun}`} keys="Enter" />
      </Form>
    </Section>
  );
}

function setSort(port: Port, sort: string): void {
  perform({ label: `change the type of ${port.id}`, edits: [{ op: "SetPortSort", port: port.id, sort }] });
}

function PortPanel({ port, locate }: { port: Port; locate: Locate }) {
  const model = outline.value;
  const self: Thing = { kind: "port", id: port.id };
  const connections = model.connections.filter(({ from, to }) => from === port.id || to === port.id);
  const partners = partnersOf(port, model);
  const chosen = useSignal("");
  const partner = byId(partners, chosen.value) ?? partners[0];
  const renameTo = (name: string) =>
    rename(self, name, { select: [{ kind: "port", id: `${port.component}.${name}` }] });
  return (
    <Panel
      kind={port.input ? "Input" : "Output"}
      title={port.id}
      actions={<IconButton icon={Trash2} label={`Delete ${port.id}`} keys="Delete" onClick={() => remove([self])} />}
    >
      <TextField label="Port name" value={port.name} onCommit={renameTo} />
      <SortSelect label="Type" value={port.type ?? port.sort} onChange={(sort) => setSort(port, sort)} />
      <ProblemsIn span={port.span} />
      <Section title={port.input ? "Fed by" : "Feeds"}>
        {connections.length === 0 && (
          <p class="hint">Not connected, so it is {port.input ? "an input" : "an output"} of the whole system.</p>
        )}
        {connections.map(({ id, from, to }) => (
          <div key={id} class="inline">
            <ul class="list">
              <Row onClick={() => locate({ kind: "connection", id })}>{port.input ? from : to}</Row>
            </ul>
            <IconButton
              icon={Unlink}
              label={`Disconnect ${from} from ${to}`}
              onClick={() => remove([{ kind: "connection", id }], [self])}
            />
          </div>
        ))}
        {partner && (
          <Form label="New connection" class="inline wrapping" onSubmit={() => connect(port, partner)}>
            <Select bare label="Port to connect" value={partner.id} onChange={(id) => (chosen.value = id)}>
              {options(partners.map(({ id }) => id))}
            </Select>
            <Button submit>Connect</Button>
          </Form>
        )}
        {!partner && connections.length === 0 && (
          <p class="hint">
            No {port.input ? "output" : "free input"} has the type {port.sort}.
          </p>
        )}
      </Section>
      <Section title="Belongs to">
        <ul class="list">
          <Row onClick={() => locate({ kind: "component", id: port.component })}>{port.component}</Row>
        </ul>
      </Section>
    </Panel>
  );
}

function ConnectionPanel({ connection, locate }: { connection: Connection; locate: Locate }) {
  const { id, name, from, to, span } = connection;
  const self: Thing = { kind: "connection", id };
  return (
    <Panel
      kind="Connection"
      title={name || id}
      actions={<IconButton icon={Trash2} label="Delete the connection" keys="Delete" onClick={() => remove([self])} />}
    >
      {name && <TextField label="Connection name" value={name} onCommit={(typed) => rename(self, typed)} />}
      <ProblemsIn span={span} />
      <Section title="Joins">
        <ul class="list">
          <Row aside="output" onClick={() => locate({ kind: "port", id: from })}>
            {from}
          </Row>
          <Row aside="input" onClick={() => locate({ kind: "port", id: to })}>
            {to}
          </Row>
        </ul>
        <p class="hint">The two ports have the same value at all times.</p>
      </Section>
      <UsedInProofs by={({ references }) => references.some(({ connections }) => connections.includes(id))} />
    </Panel>
  );
}
