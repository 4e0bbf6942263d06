import { type Signal, useSignal } from "@preact/signals";
import { Boxes, Plus } from "lucide-preact";
import { useMemo } from "preact/hooks";
import { Canvas } from "../canvas/Canvas";
import { Callout, neighbour, Wire } from "../canvas/overlays";
import type { Gesture, Point } from "../canvas/pointer";
import { centreOf, stageFor } from "../canvas/stage";

import { NameForm } from "../controls/fields";
import { Popover } from "../controls/layers";
import { Empty, focusCanvas, focusPanel } from "../controls/parts";
import { byId, count, portsOf, type Thing } from "../outline";
import type { Outline, Port } from "../protocol";
import { remove } from "../session/actions";
import { isStale, outline, selection, svg } from "../session/state";
import { addComponent, connect, connectToComponent, partnersOf } from "./edits";
import { ArchitecturePanel } from "./panels";
import { Search, search } from "./Search";

const stage = stageFor("diagram", { readable: 0.02, anchor: "centre" });
const kinds = ["component", "port", "connection"] as const;
/** How near a port, in pixels, a drop still counts as on it. */
const reach = 22;

function thingOf(part: DOMStringMap | undefined): Thing | undefined {
  const kind = kinds.find((candidate) => candidate === part?.kind);
  return kind && { kind, id: part?.id ?? "" };
}

export function ArchitectureView() {
  const model = outline.value;
  const ports = useMemo(() => new Map(portsOf(model).map((port) => [port.id, port])), [model]);
  const query = useSignal("");
  const source = useSignal<Port | undefined>(undefined);
  const target = useSignal<Thing | undefined>(undefined);
  const pointer = useSignal<Point | undefined>(undefined);
  const refused = useSignal<{ at: Thing; reason: string; model: Outline } | undefined>(undefined);
  const [selected] = selection.value;
  const found = search(model, query.value);

  const wire = (port: Port): Gesture =>
    stage.scrolling({
      move(point) {
        source.value = port;
        const over = targetAt(point, port, ports);
        if (over?.id !== target.value?.id) target.value = over;
        const snapped = over?.kind === "port" && stage.find("port", over.id);
        pointer.value = snapped ? centreOf(stage.inFrame(stage.shapeOf(snapped))) : stage.fromWindow(point);
      },
      async drop(point) {
        const at = targetAt(point, port, ports);
        const [other, component] = [ports.get(at?.id ?? ""), byId(model.components, at?.id)];
        const reason = other ? await connect(port, other) : component && (await connectToComponent(port, component));
        refused.value = at && reason ? { at, reason, model } : undefined;
      },
      end: () => (source.value = target.value = pointer.value = undefined),
    });

  const press = (part: DOMStringMap | undefined): Gesture => {
    const thing = thingOf(part);
    const port = thing?.kind === "port" && !isStale.value ? ports.get(thing.id) : undefined;
    refused.value = undefined;
    return { ...(port && wire(port)), click: () => (selection.value = thing ? [thing] : []) };
  };

  const onKey = ({ key }: KeyboardEvent) => {
    const next = walk(key, selected, model);
    if (next) selection.value = [next];
    else if (key === "Enter" || key === "F2") focusPanel();
    else if (key === "Escape") [selection.value, refused.value] = [[], undefined];
    else if ((key === "Delete" || key === "Backspace") && selected) remove([selected]);
    else if (key === "/") document.querySelector<HTMLElement>(".search input")?.focus();
    else return false;
    return true;
  };

  const refusal = refused.value?.model === model ? refused.value : undefined;
  const refusedAt = refusal && stage.find(refusal.at.kind, refusal.at.id);
  const isEmpty = model.components.length === 0;
  return (
    <>
      <div class="stage">
        {isEmpty ? (
          <Empty icon={Boxes} title="Start with a component">
            <p>
              A component is a part of your system, such as a sensor or a controller. It has inputs, outputs and
              contracts.
            </p>
            <NewComponent />
          </Empty>
        ) : (
          <>
            <header class="strip">
              <Popover label="Add component" icon={Plus} disabled={isStale.value}>
                {(close) => <NewComponent onAdded={close} />}
              </Popover>
              <Search query={query} found={found} onPick={locate} />
              <span class="hint fading">{hint(model, source.value, target.value)}</span>
            </header>
            <Canvas
              stage={stage}
              svg={svg.value}
              label="Architecture diagram. Left and right arrows go through the components, up and down through a component's ports. Enter edits."
              active={thingOf(selected && { ...selected })}
              nameOf={(part) => nameOf(part, ports)}
              markOf={marker(model, selected, found, source.value, target.value)}
              press={press}
              onKey={onKey}
            >
              {source.value && <PendingWire port={source.value} pointer={pointer} />}
              {refusedAt && (
                <Callout
                  stage={stage}
                  at={stage.shapeOf(refusedAt)}
                  label="Cannot connect"
                  tone="bad"
                  onClose={() => (refused.value = undefined)}
                >
                  <p role="alert">{refusal.reason}</p>
                </Callout>
              )}
            </Canvas>
          </>
        )}
      </div>
      {!isEmpty && <ArchitecturePanel selected={selected} locate={locate} />}
    </>
  );
}

function NewComponent({ onAdded }: { onAdded?(): void }) {
  const add = async (name: string) => {
    const refusal = await addComponent(name);
    if (refusal) return refusal;
    onAdded?.();
    focusPanel("form input");
    return undefined;
  };
  return <NameForm noun="component" example="DoorController" onAdd={add} />;
}

function PendingWire({ port, pointer }: { port: Port; pointer: Signal<Point | undefined> }) {
  const start = stage.find("port", port.id);
  return start && pointer.value ? (
    <Wire from={centreOf(stage.inFrame(stage.shapeOf(start)))} to={pointer.value} side={port.input ? -1 : 1} />
  ) : null;
}

/** Selects a thing and, if the diagram is too small to read or shows another part, goes there. */
function locate(thing: Thing): void {
  const part = stage.find(thing.kind, thing.id);
  if (part && stage.view.value.scale < 0.8) stage.centreOn(stage.boxOf(part));
  selection.value = [thing];
  focusCanvas();
}

/** The port under or near the pointer. Failing that, an output may be dropped on another component. */
function targetAt(point: Point, source: Port, ports: Map<string, Port>): Thing | undefined {
  const under = thingOf(document.elementFromPoint(point.x, point.y)?.closest<SVGElement>("[data-kind]")?.dataset);
  const { x, y } = stage.fromWindow(point);
  const near = stage
    .all("port")
    .map((part) => ({ part, centre: centreOf(stage.inFrame(stage.shapeOf(part))) }))
    .map(({ part, centre }) => ({ id: part.dataset.id ?? "", distance: Math.hypot(centre.x - x, centre.y - y) }))
    .filter(({ id, distance }) => distance <= reach && ports.has(id))
    .sort((a, b) => a.distance - b.distance)[0];
  const port = under?.kind === "port" ? under.id : near?.id;
  if (port) return port === source.id ? undefined : { kind: "port", id: port };
  return under?.kind === "component" && !source.input && under.id !== source.component ? under : undefined;
}

function walk(key: string, from: Thing | undefined, { components }: Outline): Thing | undefined {
  const owner = components.findIndex(({ id, ports }) => id === from?.id || byId(ports, from?.id));
  const across = { ArrowRight: 1, ArrowLeft: -1 }[key];
  const down = { ArrowDown: 1, ArrowUp: -1 }[key];
  const component = across || owner < 0 ? neighbour(components, owner, across ?? 1) : components[owner];
  if (!component || (!across && !down)) return undefined;
  const parts: Thing[] = [
    { kind: "component", id: component.id },
    ...component.ports.map(({ id }) => ({ kind: "port" as const, id })),
  ];
  return down && owner >= 0
    ? neighbour(
        parts,
        parts.findIndex(({ id }) => id === from?.id),
        down,
      )
    : parts[0];
}

function nameOf({ kind, id = "", from, to }: DOMStringMap, ports: Map<string, Port>): string | undefined {
  if (kind === "component") return `Component ${id}`;
  if (kind === "connection") return `Connection from ${from} to ${to}`;
  return kind === "port" ? `${ports.get(id)?.input ? "Input" : "Output"} ${id}` : undefined;
}

/** While a wire is drawn, where it can go. Otherwise the matches of a search, or the selection and what it touches. */
function marker(
  model: Outline,
  selected: Thing | undefined,
  found: Thing[],
  source: Port | undefined,
  target: Thing | undefined,
) {
  const marks = new Map<string, string>();
  const mark = (how: string, kind: string, id: string) => marks.set(`${kind} ${id}`, how);
  if (source) {
    for (const port of portsOf(model)) mark("dimmed", "port", port.id);
    for (const port of partnersOf(source, model)) mark("fits", "port", port.id);
    mark("selected", "port", source.id);
    if (target) mark("target", target.kind, target.id);
  } else if (found.length > 0) {
    for (const { kind, id } of found) mark("related", kind, id);
  } else if (selected) {
    const touches = (port: string) =>
      selected.kind === "component" ? port.startsWith(`${selected.id}.`) : port === selected.id;
    for (const { id, from, to } of model.connections.filter(({ from, to }) => touches(from) || touches(to))) {
      mark("related", "connection", id);
      for (const port of [from, to]) mark("related", "port", port);
    }
    mark("selected", selected.kind, selected.id);
  }
  return ({ kind, id }: DOMStringMap) => marks.get(`${kind} ${id}`);
}

/** The next move, for someone who does not know it yet. */
function hint(model: Outline, source: Port | undefined, target: Thing | undefined): string {
  if (source && target?.kind === "component") return `Drop to connect to a new input of ${target.id}`;
  if (source) return source.input ? "Drop on an output" : "Drop on an input, or on a component to give it one";
  if (portsOf(model).length === 0) return "Select a component to give it ports";
  if (model.components.length === 1) return "Add another component to connect this one to";
  if (model.connections.length === 0) return "Drag from an output ● to an input ○ to connect them";
  return `${count(model.components.length, "component")}, ${count(model.connections.length, "connection")}`;
}
