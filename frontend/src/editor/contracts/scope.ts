// What the condition in a form may name. Only the server reads a condition.
import type { Completion } from "@codemirror/autocomplete";
import { snippetCompletion } from "@codemirror/autocomplete";
import { byId, portsOf } from "../outline";
import type { Compared, Outline, Port, Variable } from "../protocol";

/** What a condition may name: ports by the name to write, and variables. */
export interface Scope {
  outline: Outline;
  ports: Map<string, Port>;
  variables: readonly Variable[];
}

/** A component's triggers read its inputs and its guarantee its outputs. A contract of the architecture names any port. */
export function scopeOf(
  outline: Outline,
  variables: readonly Variable[],
  component?: string,
  part?: "trigger" | "guarantee",
): Scope {
  const own = byId(outline.components, component)?.ports.filter((port) => port.input === (part === "trigger"));
  const named =
    own?.map((port) => [port.name, port] as const) ?? portsOf(outline).map((port) => [port.id, port] as const);
  return { outline, variables, ports: new Map(named) };
}

export function completionsIn({ outline, ports, variables }: Scope): Completion[] {
  const signature = (id: string, sorts: string[], result = "") =>
    snippetCompletion(sorts.length > 0 ? `${id}[\${}]\${}` : `${id}[]`, {
      label: id,
      detail: `${sorts.join(", ")}${result && ` → ${result}`}`,
    });
  const values = outline.dataTypes.flatMap((type) =>
    type.sorts.flatMap((sort) => sort.values.map((value) => ({ type, sort, value }))),
  );
  const isUnique = (name: string) => values.filter(({ value }) => value === name).length === 1;
  return [
    ...[...ports].map(([label, port]) => ({
      label,
      detail: `${port.input ? "input" : "output"}, ${port.sort}`,
      boost: 2,
    })),
    ...variables.map(({ name, sort }) => ({ label: name, detail: `variable, ${sort}`, boost: 1 })),
    ...values.map(({ type, sort, value }) => ({
      label: isUnique(value) ? value : `${type.id}.${value}`,
      detail: sort.id,
    })),
    ...outline.dataTypes
      .flatMap((type) => [...type.predicates, ...type.operations])
      .map((one) => signature(one.id, one.arguments, one.result)),
    ...["true", "false"].map((label) => ({ label, detail: "bool", boost: -1 })),
    ...["and", "or", "not", "implies"].map((label) => ({ label, boost: -2 })),
  ];
}

/** Names that nothing declares and that are compared with a port: probably variables of the port's sort. */
export function undeclaredAmong(compared: readonly Compared[], scope: Scope): Variable[] {
  const known = new Set([
    ...completionsIn(scope).map(({ label }) => label.split(".").at(-1)),
    ...portsOf(scope.outline).map(({ name }) => name),
  ]);
  const found = new Map<string, string>();
  for (const { name, with: other } of compared) {
    const port = scope.ports.get(other);
    if (port && !known.has(name)) found.set(name, port.sort);
  }
  return [...found].map(([name, sort]) => ({ name, sort }));
}
