// Who keeps a contract: a type, of which it is assumed, or a layer, in which it is proved. The whole system has no id.
import { byId } from "../outline";
import type { Contract, Layer, Outline, Port } from "../protocol";

export function ownerOf({ component, layer }: Contract): string | undefined {
  return component ?? layer;
}

export function ownersIn({ types, subsystems }: Outline): { id: string; isLayer: boolean; count: number }[] {
  const layers = new Set(subsystems.map(({ id }) => id));
  return types.map(({ id, count }) => ({ id, count, isLayer: layers.has(id) }));
}

function layerOf(outline: Outline, owner: string | undefined): Omit<Layer, "id"> | undefined {
  return owner === undefined ? outline : byId(outline.subsystems, owner);
}

/** By the name that a contract of the owner writes. Without a `part`, all of them. */
export function portsInside(outline: Outline, owner?: string, part?: "trigger" | "guarantee"): Map<string, Port> {
  const layer = layerOf(outline, owner);
  if (layer) return new Map([layer, ...layer.components].flatMap(({ ports }) => ports).map((port) => [port.id, port]));
  const own = byId(outline.types, owner)?.ports.filter(({ input }) => !part || input === (part === "trigger"));
  return new Map(own?.map((port) => [port.name, port]));
}

/** Whether the world outside the owner sees this port. */
export function isAtBorder(outline: Outline, owner: string | undefined, port: string): boolean {
  const layer = layerOf(outline, owner);
  if (!layer || layer.ports.length > 0) return !port.includes(".");
  return !layer.connections.some(({ from, to }) => from === port || to === port);
}

/** The names that may stand before a dot and are no record: those of data types, and in an owner its own and its parts'. */
export function qualifiersIn(outline: Outline, owner?: string): string[] {
  const parts = layerOf(outline, owner)?.components ?? [];
  return [owner ?? outline.name, ...[...outline.dataTypes, ...outline.types, ...parts].map(({ name }) => name)];
}
