import { type Signal, useSignal } from "@preact/signals";
import { Boxes, ClipboardPaste, Plus } from "lucide-preact";
import { useMemo } from "preact/hooks";
import { Canvas } from "../canvas/Canvas";
import { Callout, neighbour, Wire } from "../canvas/overlays";
import type { Gesture, Point } from "../canvas/pointer";
import { centreOf, stageFor } from "../canvas/stage";
import { Button } from "../controls/Button";
import { NameForm } from "../controls/fields";
import { Popover } from "../controls/layers";
import { Empty, focusCanvas, focusPanel } from "../controls/parts";
import { byId, count, isSame, listed, portsOf, type Thing } from "../outline";
import type { Outline, Port } from "../protocol";
import { remove } from "../session/actions";
import { clip, paste } from "../session/clipboard";
import { isSelected, isStale, outline, selection, svg } from "../session/state";
import { addComponent, connect, connectToComponent, inputFor, partnersOf } from "./edits";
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
  const chosen = selection.value.filter((thing) => thingOf({ ...thing }));
  const selected = chosen.at(-1);
  const found = search(model, query.value);

  const wire = (port: Port): Gesture =>
    stage.scrolling({
      move(point) {
        source.value = port;
        const over = targetAt(point, port, model, ports);
        if (over?.id !== target.value?.id) target.value = over;
        const snapped = over?.kind === "port" && stage.find("port", over.id);
        pointer.value = snapped ? centreOf(stage.inFrame(stage.shapeOf(snapped))) : stage.fromWindow(point);
      },
      async drop(point) {
        const at = targetAt(point, port, model, ports);
        const [other, component] = [ports.get(at?.id ?? ""), byId(model.components, at?.id)];
        const reason = other
          ? await connect(port, other)
          : component && (await connectToComponent(port, component, model));
        refused.value = at && reason ? { at, reason, model } : undefined;
      },
      end: () => (source.value = target.value = pointer.value = undefined),
    });

  const pick = (thing: Thing | undefined, isAdding: boolean) => {
    const components = chosen.filter(({ kind }) => kind === "component");
    if (!isAdding || thing?.kind !== "component") selection.value = thing ? [thing] : [];
    else
      selection.value = isSelected(thing)
        ? components.filter((other) => !isSame(other, thing))
        : [...components, thing];
  };

  const press = (part: DOMStringMap | undefined, { shiftKey, ctrlKey, metaKey }: PointerEvent): Gesture => {
    const thing = thingOf(part);
    const port = thing?.kind === "port" && !isStale.value ? ports.get(thing.id) : undefined;
    refused.value = undefined;
    return { ...(port && wire(port)), click: () => pick(thing, shiftKey || ctrlKey || metaKey) };
  };

  const onKey = ({ key }: KeyboardEvent) => {
    const next = walk(key, selected, model);
    if (next) selection.value = [next];
    else if (key === "Enter" || key === "F2") focusPanel();
    else if (key === "Escape") [selection.value, refused.value] = [[], undefined];
    else if ((key === "Delete" || key === "Backspace") && selected) remove(chosen);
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
            {clip.value?.kind === "component" && (
              <Button look="quiet" icon={ClipboardPaste} onClick={paste}>
                Paste {listed(clip.value.ids, 3)}
              </Button>
            )}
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
              active={selected}
              nameOf={(part) => nameOf(part, ports)}
              markOf={marker(model, chosen, found, source.value, target.value)}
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
      {!isEmpty && <ArchitecturePanel chosen={chosen} locate={locate} />}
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
function targetAt(point: Point, source: Port, model: Outline, ports: Map<string, Port>): Thing | undefined {
  const under = thingOf(document.elementFromPoint(point.x, point.y)?.closest<SVGElement>("[data-kind]")?.dataset);
  const { x, y } = stage.fromWindow(point);
  const component = under?.kind === "component" && !source.input && under.id !== source.component ? under : undefined;
  // A port that cannot take the wire does not draw it away from the component under the pointer.
  const attracts = (id: string) => ports.has(id) && (!component || byId(partnersOf(source, model), id));
  const near = stage
    .all("port")
    .map((part) => ({ part, centre: centreOf(stage.inFrame(stage.shapeOf(part))) }))
    .map(({ part, centre }) => ({ id: part.dataset.id ?? "", distance: Math.hypot(centre.x - x, centre.y - y) }))
    .filter(({ id, distance }) => distance <= reach && attracts(id))
    .sort((a, b) => a.distance - b.distance)[0];
  const port = under?.kind === "port" ? under.id : near?.id;
  if (port) return port === source.id ? undefined : { kind: "port", id: port };
  return component;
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
function marker(model: Outline, chosen: Thing[], found: Thing[], source: Port | undefined, target: Thing | undefined) {
  const [selected] = chosen;
  const marks = new Map<string, string>();
  const mark = (how: string, kind: string, id: string) => marks.set(`${kind} ${id}`, how);
  if (source) {
    for (const port of portsOf(model)) mark("dimmed", "port", port.id);
    for (const port of partnersOf(source, model)) mark("fits", "port", port.id);
    mark("selected", "port", source.id);
    if (target) mark("target", target.kind, target.id);
  } else if (found.length > 0) {
    for (const { kind, id } of found) mark("related", kind, id);
  } else if (chosen.length > 1) {
    const ids = new Set(chosen.map(({ id }) => id));
    const isInside = (port: string) => ids.has(port.slice(0, port.indexOf(".")));
    for (const { id, from, to } of model.connections)
      if (isInside(from) && isInside(to)) mark("related", "connection", id);
    for (const { kind, id } of chosen) mark("selected", kind, id);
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
  const component = target?.kind === "component" && byId(model.components, target.id);
  if (source && component) {
    const { name, port } = inputFor(source, component, model);
    return port ? `Drop to connect to ${port.id}` : `Drop to connect to a new input ${name} of ${component.id}`;
  }
  if (source) return source.input ? "Drop on an output" : "Drop on an input, or on a component to give it one";
  if (portsOf(model).length === 0) return "Select a component to give it ports";
  if (model.components.length === 1) return "Add another component to connect this one to";
  if (model.connections.length === 0) return "Drag from an output ● to an input ○ to connect them";
  return `${count(model.components.length, "component")}, ${count(model.connections.length, "connection")}`;
}
