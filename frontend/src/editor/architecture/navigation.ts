// Going into subsystems and out again, and finding things in the diagram.
import { stageFor } from "../canvas/stage";
import { focusCanvas } from "../controls/parts";
import { byId, type Thing } from "../outline";
import type { Kind } from "../protocol";
import { goTo, layer, outline, selection, show, trail } from "../session/state";

/** Each layer keeps its own pan and zoom. */
export function diagramStage() {
  return stageFor(`diagram ${layer.value.id ?? ""}`, { readable: 0.02, anchor: "centre" });
}

/** A component, port or connection of the open layer. */
export function inLayer(kind: Kind, id: string): Thing {
  return { kind, id, layer: layer.value.id };
}

export function isSubsystem(type: string | undefined): boolean {
  return byId(outline.value.subsystems, type) !== undefined;
}

/** Returns whether the type is a subsystem. */
export function open(type: string | undefined): boolean {
  if (type === undefined || !isSubsystem(type)) return false;
  goTo({ view: "architecture", trail: [...trail.value, type] });
  focusCanvas();
  return true;
}

/** Goes up until so many subsystems are open, and selects the one that was left. */
export function leave(depth: number): void {
  const left = trail.value[depth];
  if (left === undefined) return;
  goTo({ view: "architecture", trail: trail.value.slice(0, depth) });
  const component = layer.value.components.find(({ type }) => type === left);
  if (component && selection.value.length === 0) selection.value = [inLayer("component", component.id)];
  focusCanvas();
}

/** Selects a thing and, if the diagram is too small to read or shows another part or layer, goes there. */
export function locate(thing: Thing): void {
  const stage = diagramStage();
  const part = thing.layer === layer.value.id ? stage.find(thing.kind, thing.id) : undefined;
  if (part && stage.view.value.scale < 0.8) stage.centreOn(stage.boxOf(part));
  show(thing);
  focusCanvas();
}
