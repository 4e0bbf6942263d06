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

/** The input that an output gets when it is dropped on a component: a free one of its name that fits, else a new one. */
export function inputFor(output: Port, component: Component, outline: Outline): { name: string; port?: Port } {
  const partners = partnersOf(output, outline);
  const named = (name: string) => component.ports.find((port) => port.name === name);
  const stem = named(output.name)?.input === false ? `${output.name}In` : output.name;
  for (let number = 1; ; number++) {
    const name = number === 1 ? stem : `${stem}${/\d$/.test(stem) ? "_" : ""}${number}`;
    const port = named(name);
    if (!port || byId(partners, port.id)) return { name, port };
  }
}

export function connectToComponent(output: Port, component: Component, outline: Outline): Promise<Refusal> {
  const { name, port } = inputFor(output, component, outline);
  if (port) return connect(output, port);
  const to = `${component.id}.${name}`;
  const edits: Edit[] = [
    { op: "AddPort", component: component.id, name, input: true, sort: output.type ?? output.sort },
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
