// Questions about an outline. Nothing here changes anything.
import type { Checked, Contract, Declared, Diagnostic, Kind, Layer, Outline, Port, Span, Times } from "./protocol";
import { builtInSorts } from "./types/data";

/** Something that can be selected. Triggers, steps and cases are named within their `contract`, and
 * components, ports and connections within their `layer` if that is a subsystem. */
export interface Thing {
  kind: Kind;
  id: string;
  contract?: string;
  layer?: string;
}

export const wholeSystem = "The whole system";
export const emptyOutline: Outline = {
  name: "",
  listed: false,
  ports: [],
  subsystems: [],
  types: [],
  feeds: {},
  dataTypes: [],
  components: [],
  connections: [],
  contracts: [],
  habit: "WORDS",
};

export function isSame(a: Thing, b: Thing): boolean {
  return a.kind === b.kind && a.id === b.id && a.contract === b.contract && a.layer === b.layer;
}

export function byId<T extends { id: string }>(list: readonly T[], id: string | undefined): T | undefined {
  return list.find((item) => item.id === id);
}

/** The layer's own, and those of its components. */
export function portsOf(layer: Layer): Port[] {
  return [...layer.ports, ...layer.components.flatMap((component) => component.ports)];
}

/** The outline with the ports, components and connections of a subsystem in place of the system's. */
export function inside(outline: Outline, layer: string | undefined): Outline {
  const subsystem = byId(outline.subsystems, layer);
  return subsystem ? { ...outline, ...subsystem } : outline;
}

/** Whether a connection can feed it: a component's input, or the layer's own output. */
export function isTarget({ input, component }: Port): boolean {
  return input === (component !== "");
}

/** The contracts and lemmas of all layers: those that need a proof. */
export function goalsOf(outline: Outline): Contract[] {
  return outline.contracts.filter((contract) => contract.component === undefined);
}

/** By component; those of the whole architecture come first. */
export function byOwner(contracts: readonly Contract[]): [string, Contract[]][] {
  const groups = new Map<string, Contract[]>([[wholeSystem, []]]);
  for (const contract of contracts) {
    const owner = contract.component ?? wholeSystem;
    groups.set(owner, [...(groups.get(owner) ?? []), contract]);
  }
  return [...groups].filter(([, own]) => own.length > 0);
}

export function sortsOf(outline: Outline): string[] {
  return [...builtInSorts, ...outline.dataTypes.flatMap((type) => type.sorts.map((sort) => sort.id))];
}

export function* thingsOf(outline: Outline): Generator<Thing & { span: Span }> {
  const all = (kind: Kind, list: readonly Declared[], contract?: string) =>
    list.map(({ id, span }) => ({ kind, id, contract, span }));
  yield* all("dataType", outline.dataTypes);
  for (const type of outline.dataTypes) {
    yield* all("sort", type.sorts);
    yield* all("constant", type.constants);
    yield* all("definition", type.definitions);
    yield* all("operation", type.operations);
    yield* all("predicate", type.predicates);
    yield* all("axiom", type.axioms);
  }
  // A type's port has one place in the text however often it is drawn. Of things in one place, the first is found.
  const layers: Layer[] = [outline, ...outline.subsystems];
  const within = (layer: Layer, kind: Kind, list: readonly Declared[]) =>
    list.map(({ id, span }) => ({ kind, id, layer: layer.id, span }));
  for (const layer of layers) yield* within(layer, "port", layer.ports);
  for (const layer of layers) {
    yield* within(layer, "component", layer.components);
    yield* within(
      layer,
      "port",
      layer.components.flatMap(({ ports }) => ports),
    );
    yield* within(layer, "connection", layer.connections);
  }
  yield* all("type", outline.types);
  yield* all("contract", outline.contracts);
  for (const contract of outline.contracts) {
    yield* all("trigger", contract.triggers, contract.id);
    yield* all("step", contract.steps, contract.id);
    yield* all("case", contract.cases, contract.id);
  }
}

export function spanOf(outline: Outline, thing: Thing): Span | undefined {
  for (const candidate of thingsOf(outline)) if (isSame(candidate, thing)) return candidate.span;
  return undefined;
}

/** The innermost thing whose text holds the offset. */
export function thingAt(outline: Outline, offset: number): Thing | undefined {
  let best: (Thing & { span: Span }) | undefined;
  for (const thing of thingsOf(outline)) {
    if (holds(thing.span, offset) && (!best || length(thing.span) < length(best.span))) best = thing;
  }
  return best && { kind: best.kind, id: best.id, contract: best.contract, layer: best.layer };
}

export function diagnosticsIn(diagnostics: readonly Diagnostic[], span: Span): Diagnostic[] {
  return diagnostics.filter((diagnostic) => holds(span, diagnostic.span.from));
}

export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === "error";
}

/** To a tool an unfinished proof is a warning. To someone who is drawing it, it is how far they have got. */
export function asProgress(checked: Checked): Checked {
  const diagnostics = checked.diagnostics.map(
    (one): Diagnostic => (one.code === "proof-incomplete" ? { ...one, severity: "info" } : one),
  );
  return { ...checked, diagnostics };
}

/** The goals whose proofs a change has made worse: proved no longer, or with more errors in them. */
export function brokenProofs(before: Checked, after: Checked): string[] {
  const errors = ({ diagnostics }: Checked, { span }: Contract) =>
    diagnosticsIn(diagnostics, span).filter(isError).length;
  return goalsOf(after.outline)
    .filter((goal) => {
      const old = byId(before.outline.contracts, goal.id);
      if (!old || goal.verdict === "proved") return false;
      return old.verdict === "proved" || (goal.steps.length > 0 && errors(after, goal) > errors(before, old));
    })
    .map(({ id }) => id);
}

/** How many things a model declares, the values and variables that forms list included. */
export function sizeOf(outline: Outline): number {
  const values = outline.dataTypes.flatMap(({ sorts }) => sorts.flatMap((sort) => [...sort.values, ...sort.fields]));
  return [...thingsOf(outline)].length + values.length + outline.contracts.flatMap((one) => one.variables).length;
}

/** "a, b and c". Of many it names the first few. */
export function listed(names: readonly string[], most = 6): string {
  const shown = names.length > most ? [...names.slice(0, most - 1), `${names.length - most + 1} more`] : names;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown.join("");
}

export function timesText({ from, to }: Times): string {
  return from === to ? `at ${from}` : `during ${from}..${to}`;
}

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString("en")} ${noun}${amount === 1 ? "" : "s"}`;
}

/** The stem with the lowest number that makes it new. */
export function freshName(stem: string, taken: readonly string[]): string {
  const names = new Set(taken);
  let number = 1;
  while (names.has(`${stem}${number}`)) number++;
  return `${stem}${number}`;
}

function holds(span: Span, offset: number): boolean {
  return span.from <= offset && offset <= span.to;
}

function length(span: Span): number {
  return span.to - span.from;
}
