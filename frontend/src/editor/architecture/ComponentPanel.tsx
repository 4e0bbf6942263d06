import { CopyPlus, Group, Layers, Plus, Trash2 } from "lucide-preact";
import { beginContract, openContract } from "../contracts/new-contract";
import { Button, IconButton } from "../controls/Button";
import { TextField } from "../controls/fields";
import { FaultMark, Panel, ProblemsIn, Row, Section, VerdictBadge } from "../controls/parts";
import { Described, Words } from "../controls/words";
import { byId, count, type Thing } from "../outline";
import type { Component, ComponentType, Port } from "../protocol";
import { perform, remove, rename } from "../session/actions";
import { layer, outline, say } from "../session/state";
import { addPart, nameFor } from "./edits";
import { grouping } from "./forms";
import { inLayer, isSubsystem, open } from "./navigation";
import { Ports } from "./Ports";

export function ComponentPanel({ component }: { component: Component }) {
  const { id } = component;
  const self = inLayer("component", id);
  const type = byId(outline.value.types, component.type);
  const { listed } = layer.value;
  return (
    <Panel
      kind={isSubsystem(type?.id) ? "Subsystem" : "Component"}
      title={id}
      actions={
        <>
          <IconButton icon={Group} label="Group into a subsystem" keys="G" onClick={() => (grouping.value = [id])} />
          <IconButton icon={Trash2} label={`Delete ${id}`} keys="Delete" onClick={() => remove([self])} />
        </>
      }
    >
      <div class="inline top">
        <TextField
          label="Component name"
          value={id}
          onCommit={(name) => rename(self, name, { select: [{ ...self, id: name }] })}
        />
        {listed && type && (
          <TextField
            label="Type name"
            value={type.id}
            onCommit={(name) => rename({ kind: "type", id: type.id }, name)}
          />
        )}
      </div>
      {listed && <ProblemsIn span={component.span} />}
      {type && <Declarations type={type} ports={component.ports} />}
    </Panel>
  );
}

/** For a type that is chosen in the text, or that no component has. */
export function TypePanel({ type }: { type: ComponentType }) {
  const self: Thing = { kind: "type", id: type.id };
  return (
    <Panel
      kind="Type"
      title={type.id}
      actions={
        <IconButton
          icon={Trash2}
          label={`Delete ${type.id}${type.count > 0 ? " and its components" : ""}`}
          onClick={() => remove([self])}
        />
      }
    >
      <TextField
        label="Type name"
        value={type.id}
        onCommit={(name) => rename(self, name, { select: [{ ...self, id: name }] })}
      />
      <Declarations type={type} ports={type.ports} />
    </Panel>
  );
}

/** Says how far a change to a type reaches, if that is not the one component in view. */
export function Reach({ type }: { type: ComponentType | undefined }) {
  if (!type || type.count === 1) return null;
  return (
    <p class="teach" role="note">
      {type.count === 0
        ? `No component of the system has the type ${type.id}.`
        : `A change to the ports or contracts of ${type.id} changes ${count(type.count, "component")}.`}
    </p>
  );
}

function Declarations({ type, ports }: { type: ComponentType; ports: Port[] }) {
  const { id } = type;
  const all = outline.value.contracts.filter(({ component, layer }) => (component ?? layer) === id);
  const contracts = all.filter(({ lemma }) => !lemma);
  const addAnother = async () => {
    const refusal = await addPart(nameFor(id), id);
    if (refusal) say(refusal, "refusal");
  };
  const makeSubsystem = async () => {
    const isMade = await perform({
      label: `make ${id} a subsystem`,
      edits: [{ op: "SetSubsystem", type: id, subsystem: true }],
      told: `${id} is now a subsystem${contracts.length > 0 ? ", and its contracts need a proof from its components" : ""}`,
    });
    if (isMade) open(id);
  };
  return (
    <>
      <Reach type={type} />
      {isSubsystem(id) && (
        <Button icon={Layers} title="Also by a double click, or Alt+↓" onClick={() => open(id)}>
          Open the subsystem
        </Button>
      )}
      <ProblemsIn span={type.span} except={all} />
      <Ports owner={id} ports={ports} />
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
            <Row
              key={contract.id}
              aside={contract.verdict ? <VerdictBadge verdict={contract.verdict} /> : `duration ${contract.duration}`}
              onClick={() => openContract(contract.id)}
            >
              <FaultMark span={contract.span} />
              <Words text={contract.name} />
              <Described text={contract.description} />
            </Row>
          ))}
        </ul>
      </Section>
      <div class="buttons">
        <Button icon={CopyPlus} title={`One more component of the type ${id}`} onClick={addAnother}>
          {type.count === 0 ? "Add a component" : "Add another"}
        </Button>
        {!isSubsystem(id) && (
          <Button
            icon={Layers}
            title={`Build ${id} from components, and prove its contracts from theirs`}
            onClick={makeSubsystem}
          >
            Make a subsystem
          </Button>
        )}
      </div>
    </>
  );
}
