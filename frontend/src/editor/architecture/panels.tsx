import { useSignal } from "@preact/signals";
import { ArrowLeftToLine, ArrowRightToLine, CopyPlus, Group, Plus, Trash2, Unlink } from "lucide-preact";
import { beginContract } from "../contracts/new-contract";
import { Button, IconButton } from "../controls/Button";
import { Form, options, Select, SortSelect, TextField } from "../controls/fields";
import { GoalList, UsedInProofs } from "../controls/goals";
import { Panel, ProblemsIn, Row, Section } from "../controls/parts";
import { byId, count, isTarget, portsOf, type Thing } from "../outline";
import type { Component, Connection, Port } from "../protocol";
import { perform, remove, rename } from "../session/actions";
import { duplicate } from "../session/clipboard";
import { layer } from "../session/state";
import { goalsIn } from "../subsystems";
import { ComponentPanel, Reach, TypePanel } from "./ComponentPanel";
import { connect, leadOut, partnersOf, setSort, wholeOf } from "./edits";
import { grouping } from "./forms";
import { inLayer, locate } from "./navigation";
import { Ports } from "./Ports";

export function ArchitecturePanel({ chosen }: { chosen: Thing[] }) {
  if (chosen.length > 1) return <SeveralComponents chosen={chosen} />;
  const [selected] = chosen;
  const model = layer.value;
  const component = selected?.kind === "component" && byId(model.components, selected.id);
  const type = selected?.kind === "type" && byId(model.types, selected.id);
  const port = selected?.kind === "port" && byId(portsOf(model), selected.id);
  const connection = selected?.kind === "connection" && byId(model.connections, selected.id);
  if (component) return <ComponentPanel key={component.id} component={component} />;
  if (type) return <TypePanel key={type.id} type={type} />;
  if (port) return <PortPanel key={port.id} port={port} />;
  if (connection) return <ConnectionPanel connection={connection} />;
  return <Overview key={model.id} />;
}

function Overview() {
  const model = layer.value;
  const { id } = model;
  const goals = goalsIn(model, id);
  const contracts = new Map<string | undefined, number>();
  for (const { component } of model.contracts) contracts.set(component, (contracts.get(component) ?? 0) + 1);
  const aside = (component: Component) => {
    const own = contracts.get(component.type);
    return component.type === component.id ? own && count(own, "contract") : component.type;
  };
  const unused = id === undefined ? model.types.filter((type) => type.count === 0) : [];
  const close = (type: string) =>
    perform({
      label: `make ${type} a plain component`,
      edits: [{ op: "SetSubsystem", type, subsystem: false }],
      told: `${type} is no longer a subsystem, so its contracts are assumed`,
    });
  return (
    <Panel kind={id && "Inside"} title={id ?? "Overview"}>
      <Section
        title={id ? "Contracts to prove" : "System contracts"}
        action={
          <Button look="quiet" icon={Plus} onClick={() => beginContract(id)}>
            New contract
          </Button>
        }
      >
        {goals.length === 0 && (
          <p class="hint">
            State what {id ?? "the whole system"} must do. You then prove it from the contracts of its components.
          </p>
        )}
        <GoalList goals={goals} />
      </Section>
      <Ports areOwn owner={id} ports={model.ports} />
      <Section title="Components">
        <ul class="list">
          {model.components.map((component) => (
            <Row key={component.id} aside={aside(component)} onClick={() => locate(inLayer("component", component.id))}>
              {component.id}
            </Row>
          ))}
        </ul>
        {model.components.length === 0 && <p class="hint">None yet.</p>}
        {model.components.length === 0 && id && (
          <Button onClick={() => close(id)}>Make it a plain component again</Button>
        )}
      </Section>
      {unused.length > 0 && (
        <Section title="Unused types">
          <ul class="list">
            {unused.map((type) => (
              <Row key={type.id} onClick={() => locate({ kind: "type", id: type.id })}>
                {type.id}
              </Row>
            ))}
          </ul>
        </Section>
      )}
    </Panel>
  );
}

function SeveralComponents({ chosen }: { chosen: Thing[] }) {
  return (
    <Panel title={count(chosen.length, "component")}>
      <p class="teach">
        A subsystem takes their connections and proofs along. A copy has their ports and contracts, and the connections
        among them.
      </p>{" "}
      <div class="buttons">
        <Button icon={Group} onClick={() => (grouping.value = chosen.map(({ id }) => id))}>
          Group into a subsystem
        </Button>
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

function PortPanel({ port }: { port: Port }) {
  const model = layer.value;
  const self = inLayer("port", port.id);
  const owner = port.component ? byId(model.components, port.component)?.type : model.id;
  const connections = model.connections.filter(({ from, to }) => from === port.id || to === port.id);
  const partners = partnersOf(port, model);
  const chosen = useSignal("");
  const partner = byId(partners, chosen.value) ?? partners[0];
  const noun = port.input ? "input" : "output";
  const renameTo = (name: string) =>
    rename(self, name, { select: [{ ...self, id: port.component ? `${port.component}.${name}` : name }] });
  const canLeadOut =
    port.component !== "" &&
    !(port.input && connections.length > 0) &&
    !connections.some(({ to }) => byId(model.ports, to));
  const isOutside = port.component !== "" && model.id === undefined;
  return (
    <Panel
      kind={port.input ? "Input" : "Output"}
      title={port.id}
      actions={<IconButton icon={Trash2} label={`Delete ${port.id}`} keys="Delete" onClick={() => remove([self])} />}
    >
      <TextField label="Port name" value={port.name} onCommit={renameTo} />
      <SortSelect label="Type" value={port.type ?? port.sort} onChange={(sort) => setSort(owner, port, sort)} />
      <Reach type={byId(model.types, owner)} />
      <ProblemsIn span={port.span} />
      <Section title={isTarget(port) ? "Fed by" : "Feeds"}>
        {connections.length === 0 && (
          <p class="hint">Not connected{isOutside && `, so it is an ${noun} of the whole system`}.</p>
        )}
        {connections.map(({ id, from, to }) => (
          <div key={id} class="inline">
            <ul class="list">
              <Row onClick={() => locate(inLayer("connection", id))}>{isTarget(port) ? from : to}</Row>
            </ul>
            <IconButton
              icon={Unlink}
              label={`Disconnect ${from} from ${to}`}
              onClick={() => remove([inLayer("connection", id)], [self])}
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
            No {isTarget(port) ? "output" : "free input"} has the type {port.sort}.
          </p>
        )}
        {canLeadOut && (
          <Form label="New own port" class="stack tight" onSubmit={() => leadOut(port, model)}>
            <Button
              submit
              icon={port.input ? ArrowLeftToLine : ArrowRightToLine}
              title={`Gives ${wholeOf(model)} an ${noun} like this one, and connects the two`}
            >
              Lead it to the border
            </Button>
          </Form>
        )}
      </Section>
      <Section title="Belongs to">
        {port.component ? (
          <ul class="list">
            <Row onClick={() => locate(inLayer("component", port.component))}>{port.component}</Row>
          </ul>
        ) : (
          <p class="hint">
            It is an {noun} of {wholeOf(model)} itself.
          </p>
        )}
      </Section>
    </Panel>
  );
}

function ConnectionPanel({ connection }: { connection: Connection }) {
  const { id, name, from, to, span } = connection;
  const self = inLayer("connection", id);
  const { ports, id: open } = layer.value;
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
          <Row aside={byId(ports, from) ? "own input" : "output"} onClick={() => locate(inLayer("port", from))}>
            {from}
          </Row>
          <Row aside={byId(ports, to) ? "own output" : "input"} onClick={() => locate(inLayer("port", to))}>
            {to}
          </Row>
        </ul>
        <p class="hint">The two ports have the same value at all times.</p>
      </Section>
      <UsedInProofs
        by={({ references }, goal) =>
          goal.layer === open && references.some(({ connections }) => connections.includes(id))
        }
      />
    </Panel>
  );
}
