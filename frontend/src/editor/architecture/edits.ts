import { byId, isTarget, portsOf } from "../outline";
import type { Component, Edit, Outline, Port } from "../protocol";
import { perform, propose, type Refusal } from "../session/actions";
import { layer } from "../session/state";
import { inLayer } from "./navigation";

/** Of a new type, which has the component's name unless it is given another. */
export function addComponent(name: string, type?: string): Promise<Refusal> {
  const edit: Edit = { op: "AddComponent", name, type, layer: layer.value.id };
  return propose({ label: `add ${name}`, edits: [edit], select: [inLayer("component", name)] });
}

export function addPart(name: string, type: string): Promise<Refusal> {
  const edit: Edit = { op: "AddPart", name, type, layer: layer.value.id };
  return propose({ label: `add ${name}`, edits: [edit], select: [inLayer("component", name)] });
}

/** A free name for one more component of a type: `sensor`, `sensor2`. */
export function nameFor(type: string): string {
  const stem = type.charAt(0).toLowerCase() + type.slice(1);
  const { components } = layer.value;
  const isTaken = (name: string) => components.some(({ id }) => id.toLowerCase() === name.toLowerCase());
  return numbered(stem, (name) => !isTaken(name));
}

function numbered(stem: string, isFit: (name: string) => boolean): string {
  for (let number = 1; ; number++) {
    const name = number === 1 ? stem : `${stem}${/\d$/.test(stem) ? "_" : ""}${number}`;
    if (isFit(name)) return name;
  }
}

export function connect(one: Port, other: Port): Promise<Refusal> {
  const [from, to] = isTarget(one) ? [other, one] : [one, other];
  return propose({
    label: `connect ${from.id} to ${to.id}`,
    edits: [{ op: "Connect", from: from.id, to: to.id, layer: layer.value.id }],
    select: [inLayer("connection", to.id)],
  });
}

/** The input that a source gets when it is dropped on a component: a free one of its name that fits, else a new one. */
export function inputFor(source: Port, component: Component, model: Outline): { name: string; port?: Port } {
  const partners = partnersOf(source, model);
  const named = (name: string) => component.ports.find((port) => port.name === name);
  const stem = named(source.name)?.input === false ? `${source.name}In` : source.name;
  const name = numbered(stem, (one) => !named(one) || byId(partners, named(one)?.id) !== undefined);
  return { name, port: named(name) };
}

export function connectToComponent(source: Port, component: Component, model: Outline): Promise<Refusal> {
  const { name, port } = inputFor(source, component, model);
  if (port) return connect(source, port);
  const to = `${component.id}.${name}`;
  return propose({
    label: `connect ${source.id} to a new input of ${component.id}`,
    edits: [
      { op: "AddPort", component: component.type, name, input: true, sort: source.type ?? source.sort },
      { op: "Connect", from: source.id, to, layer: model.id },
    ],
    select: [inLayer("port", to)],
  });
}

/** The name of a new own port for a component's port: the same, or else `frontHealthy`. */
export function ownNameFor({ name, component }: Port, model: Outline): string {
  const isFree = (one: string) => !byId(model.ports, one);
  return isFree(name) ? name : numbered(component + name.charAt(0).toUpperCase() + name.slice(1), isFree);
}

/** Gives the layer an own port like a component's, and connects the two. */
export function leadOut(port: Port, model: Outline): Promise<Refusal> {
  const name = ownNameFor(port, model);
  return propose({
    label: `connect ${port.id} to the new ${port.input ? "input" : "output"} ${name}`,
    edits: [
      { op: "AddPort", component: model.id ?? "", name, input: port.input, sort: port.type ?? port.sort },
      { op: "Connect", from: name, to: port.id, layer: model.id },
    ],
    select: [inLayer("port", name)],
  });
}

/** `owner` is the type that declares the port; the system has none. */
export function setSort(owner: string | undefined, { id, name }: Port, sort: string): void {
  const port = owner === undefined ? name : `${owner}.${name}`;
  perform({ label: `change the type of ${id}`, edits: [{ op: "SetPortSort", port, sort }] });
}

/** The ports worth offering as the other end. It only guides the hand: the server decides, and says why not. */
export function partnersOf(port: Port, model: Outline): Port[] {
  const fed = new Set(model.connections.map(({ to }) => to));
  const feeds = (source: Port, target: Port) =>
    !isTarget(source) &&
    isTarget(target) &&
    !fed.has(target.id) &&
    (source.sort === target.sort || model.feeds[source.sort]?.includes(target.sort));
  return portsOf(model).filter((other) => feeds(port, other) || feeds(other, port));
}

/** What the open layer is called in a sentence. */
export function wholeOf({ id }: Outline): string {
  return id ?? "the system";
}
