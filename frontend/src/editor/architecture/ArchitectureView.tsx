import { type Signal, useSignal } from "@preact/signals";
import { Boxes, ClipboardPaste, Plus } from "lucide-preact";
import { useMemo } from "preact/hooks";
import { Canvas } from "../canvas/Canvas";
import { Callout, neighbour, Wire } from "../canvas/overlays";
import type { Gesture, Point } from "../canvas/pointer";
import { centreOf } from "../canvas/stage";
import { Button } from "../controls/Button";
import { Popover } from "../controls/layers";
import { Empty, focusPanel } from "../controls/parts";
import { byId, count, isSame, isTarget, listed, portsOf, type Thing } from "../outline";
import type { Outline, Port } from "../protocol";
import { remove } from "../session/actions";
import { clip, paste } from "../session/clipboard";
import { isSelected, isStale, layer, outline, selection, svg, trail } from "../session/state";
import { Breadcrumb } from "./Breadcrumb";
import { connect, connectToComponent, inputFor, leadOut, ownNameFor, partnersOf, wholeOf } from "./edits";
import { GroupDialog, grouping, NewComponent } from "./forms";
import { diagramStage, inLayer, isSubsystem, leave, locate, open } from "./navigation";
import { ArchitecturePanel } from "./panels";
import { Search, search } from "./Search";

const kinds = ["component", "port", "connection"] as const;
/** How near a port, in pixels, a drop still counts as on it. */
const reach = 22;
/** The band around a layer, as the end of a wire. It stands for an own port that is yet to be. */
const border: Thing = { kind: "port", id: "" };

function thingOf(part: DOMStringMap | undefined): Thing | undefined {
  const kind = kinds.find((candidate) => candidate === part?.kind);
  return kind && inLayer(kind, part?.id ?? "");
}

export function ArchitectureView() {
  const model = layer.value;
  const stage = diagramStage();
  const ports = useMemo(() => new Map(portsOf(model).map((port) => [port.id, port])), [model]);
  const query = useSignal("");
  const source = useSignal<Port | undefined>(undefined);
  const target = useSignal<Thing | undefined>(undefined);
  const pointer = useSignal<Point | undefined>(undefined);
  const refused = useSignal<{ at: Thing; reason: string; model: Outline } | undefined>(undefined);
  const chosen = selection.value.filter(
    (thing) => thing.kind === "type" || (thingOf({ ...thing }) && thing.layer === model.id),
  );
  const selected = chosen.at(-1);
  const found = search(outline.value, model.id, query.value);

  const wire = (port: Port): Gesture =>
    stage.scrolling({
      move(point) {
        source.value = port;
        const over = targetAt(point, port, model, ports);
        if (over?.id !== target.value?.id || over?.kind !== target.value?.kind) target.value = over;
        const snapped = over?.kind === "port" && stage.find("port", over.id);
        pointer.value = snapped ? centreOf(stage.inFrame(stage.shapeOf(snapped))) : stage.fromWindow(point);
      },
      async drop(point) {
        const at = targetAt(point, port, model, ports);
        const other = at?.kind === "port" && ports.get(at.id);
        const component = at?.kind === "component" && byId(model.components, at.id);
        const reason = await (other
          ? connect(port, other)
          : component
            ? connectToComponent(port, component, model)
            : at && leadOut(port, model));
        refused.value = at && reason ? { at: at === border ? inLayer("port", port.id) : at, reason, model } : undefined;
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

  const onKey = ({ key, altKey }: KeyboardEvent) => {
    const next = walk(key, selected, model);
    const components = chosen.filter(({ kind }) => kind === "component").map(({ id }) => id);
    if (altKey && key === "ArrowDown") open(byId(model.components, components.at(-1))?.type);
    else if (altKey && key === "ArrowUp") leave(trail.value.length - 1);
    else if (key.toLowerCase() === "g" && components.length > 0 && !isStale.value) grouping.value = components;
    else if (next) selection.value = [next];
    else if (key === "Enter" || key === "F2") focusPanel();
    else if (key === "Escape") [selection.value, refused.value] = [[], undefined];
    else if ((key === "Delete" || key === "Backspace") && selected) remove(chosen);
    else if (key === "/") document.querySelector<HTMLElement>(".search input")?.focus();
    else return false;
    return true;
  };

  const refusal = refused.value?.model === model ? refused.value : undefined;
  const refusedAt = refusal && stage.find(refusal.at.kind, refusal.at.id);
  const isEmpty = model.id === undefined && model.components.length + model.ports.length === 0;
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
            <Breadcrumb />
            <Canvas
              stage={stage}
              svg={svg.value}
              label="Architecture diagram. Left and right arrows go through the components, up and down through a component's ports. Enter edits. Alt with the down arrow opens a subsystem, and with the up arrow leaves it."
              active={selected}
              nameOf={(part) => nameOf(part, ports)}
              onOpen={(part) => open(part.layer)}
              markOf={marker(
                model,
                chosen,
                found.filter((thing) => thing.layer === model.id),
                source.value,
                target.value,
              )}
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
      {(!isEmpty || model.types.length > 0) && <ArchitecturePanel chosen={chosen} />}
      {grouping.value && <GroupDialog components={grouping.value} />}
    </>
  );
}

function PendingWire({ port, pointer }: { port: Port; pointer: Signal<Point | undefined> }) {
  const stage = diagramStage();
  const start = stage.find("port", port.id);
  return start && pointer.value ? (
    <Wire from={centreOf(stage.inFrame(stage.shapeOf(start)))} to={pointer.value} side={isTarget(port) ? -1 : 1} />
  ) : null;
}

/** The port under or near the pointer. Failing that, a source may be dropped on another component, and a component's port on the border. */
function targetAt(point: Point, source: Port, model: Outline, ports: Map<string, Port>): Thing | undefined {
  const stage = diagramStage();
  const element = document.elementFromPoint(point.x, point.y);
  const under = thingOf(element?.closest<SVGElement>("[data-kind]")?.dataset);
  const band = !under && source.component && element?.closest("[data-border]") ? border : undefined;
  const { x, y } = stage.fromWindow(point);
  const component =
    under?.kind === "component" && !isTarget(source) && under.id !== source.component ? under : undefined;
  // A port that cannot take the wire does not draw it away from the component under the pointer.
  const attracts = (id: string) => ports.has(id) && (!(component ?? band) || byId(partnersOf(source, model), id));
  const near = stage
    .all("port")
    .map((part) => ({ part, centre: centreOf(stage.inFrame(stage.shapeOf(part))) }))
    .map(({ part, centre }) => ({ id: part.dataset.id ?? "", distance: Math.hypot(centre.x - x, centre.y - y) }))
    .filter(({ id, distance }) => distance <= reach && attracts(id))
    .sort((a, b) => a.distance - b.distance)[0];
  const port = under?.kind === "port" ? under.id : near?.id;
  if (port) return port === source.id ? undefined : inLayer("port", port);
  return component ?? band;
}

/** The layer's own ports come after the components, as if they were those of one more. */
function walk(key: string, from: Thing | undefined, model: Outline): Thing | undefined {
  const portsIn = ({ ports }: { ports: Port[] }) => ports.map(({ id }) => inLayer("port", id));
  const columns = [
    ...model.components.map((one) => [inLayer("component", one.id), ...portsIn(one)]),
    portsIn(model),
  ].filter((column) => column.length > 0);
  const isFrom = (thing: Thing) =>
    from !== undefined && thing.id === from.id && (thing.kind === "component") === (from.kind === "component");
  const at = columns.findIndex((column) => column.some(isFrom));
  const across = { ArrowRight: 1, ArrowLeft: -1 }[key];
  const down = { ArrowDown: 1, ArrowUp: -1 }[key];
  const column = columns[at];
  if (down && column) return neighbour(column, column.findIndex(isFrom), down);
  return across || down ? neighbour(columns, at, across ?? 1)?.[0] : undefined;
}

function nameOf({ kind, id = "", from, to, layer }: DOMStringMap, ports: Map<string, Port>): string | undefined {
  if (kind === "component") return `${layer ? "Subsystem" : "Component"} ${id}`;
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
    const all = byId(model.types, component.type)?.count ?? 1;
    if (port) return `Drop to connect to ${port.id}`;
    return `Drop to connect to a new input ${name} of ${all > 1 ? `all ${count(all, "component")} of the type ${component.type}` : component.id}`;
  }
  if (source && target === border)
    return `Drop to connect to a new ${source.input ? "input" : "output"} ${ownNameFor(source, model)} of ${wholeOf(model)}`;
  const hasBorder = model.id !== undefined || model.ports.length > 0;
  if (source?.component && hasBorder)
    return source.input ? "Drop on an output, or on the border" : "Drop on an input, a component or the border";
  if (source) return isTarget(source) ? "Drop on an output" : "Drop on an input, or on a component to give it one";
  if (model.components.length === 0) return `Add the components that make up ${wholeOf(model)}`;
  if (portsOf(model).length === 0) return "Select a component to give it ports";
  if (hasBorder && model.connections.length === 0) return "Drag from one port to another, or to the border";
  if (hasBorder || model.components.some(({ type }) => isSubsystem(type))) return tally(model);
  if (model.components.length === 1) return "Add another component to connect this one to";
  if (model.connections.length === 0) return "Drag from an output ● to an input ○ to connect them";
  return tally(model);
}

function tally({ components, connections }: Outline): string {
  return `${count(components.length, "component")}, ${count(connections.length, "connection")}`;
}
