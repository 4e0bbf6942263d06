import { byId, portsOf, type Thing } from "../outline";
import type { Component, Edit, Outline, Port } from "../protocol";
import { propose, type Refusal } from "../session/actions";

export function addComponent(name: string): Promise<Refusal> {
  return propose({
    label: `add ${name}`,
    edits: [{ op: "AddComponent", name }],
    select: [{ kind: "component", id: name }],
  });
}

export function connect(one: Port, other: Port): Promise<Refusal> {
  const [from, to] = one.input ? [other, one] : [one, other];
  return propose({
    label: `connect ${from.id} to ${to.id}`,
    edits: [{ op: "Connect", from: from.id, to: to.id }],
    select: [connectionTo(to.id)],
  });
}

/** Gives a component an input like an output, and connects the two. A free input of that name is used as it is. */
export function connectToComponent(output: Port, component: Component): Promise<Refusal> {
  const twin = component.ports.find(({ name }) => name === output.name);
  if (twin?.input) return connect(output, twin);
  const name = twin ? `${output.name}In` : output.name;
  const to = `${component.id}.${name}`;
  const edits: Edit[] = [
    { op: "AddPort", component: component.id, name, input: true, sort: output.sort },
    { op: "Connect", from: output.id, to },
  ];
  return propose({
    label: `connect ${output.id} to a new input of ${component.id}`,
    edits,
    select: [{ kind: "port", id: to }],
  });
}

function connectionTo(input: string): Thing {
  return { kind: "connection", id: input };
}

/** The ports worth offering as the other end. It only guides the hand: the server decides, and says why not. */
export function partnersOf(port: Port, outline: Outline): Port[] {
  if (port.input && byId(outline.connections, port.id)) return [];
  const fed = new Set(outline.connections.map(({ to }) => to));
  const feeds = (output: Port, input: Port) =>
    output.sort === input.sort || (output.sort === "nat" && input.sort === "int");
  return portsOf(outline).filter((other) =>
    port.input ? !other.input && feeds(other, port) : other.input && !fed.has(other.id) && feeds(port, other),
  );
}
