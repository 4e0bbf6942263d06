// What the condition in a form may name. Only the server reads a condition.
import type { Completion } from "@codemirror/autocomplete";
import { snippetCompletion } from "@codemirror/autocomplete";
import type { Compared, Contract, Habit, Outline, Port, Variable } from "../protocol";
import { builtInSorts, namesIn, shortName, sortNamed } from "../types/data";
import { isAtBorder, ownerOf, portsInside } from "./owners";

/** What a condition may name: ports by the name to write, and variables. */
export interface Scope {
  outline: Outline;
  owner?: string;
  ports: Map<string, Port>;
  variables: readonly Variable[];
}

/**
 * An assumed contract's triggers read its inputs and its guarantee its outputs. A goal names any port of its layer.
 * `owner` is a type, or undefined for the whole system.
 */
export function scopeOf(
  outline: Outline,
  variables: readonly Variable[],
  owner?: string,
  part?: "trigger" | "guarantee",
): Scope {
  return { outline, variables, owner, ports: portsInside(outline, owner, part) };
}

/** That of a step or a case. */
export function scopeInProof(outline: Outline, goal: Contract): Scope {
  const introduced = goal.steps.flatMap(({ introduces, reading }) => {
    const sort = portsInside(outline, ownerOf(goal)).get(reading.ports[0] ?? "")?.sort;
    return introduces && sort ? [{ name: introduces, sort }] : [];
  });
  return scopeOf(outline, [...goal.variables, ...introduced], ownerOf(goal));
}

const deepestField = 3;

/** Each port, variable and constant with its sort, and the fields of those that are records. */
function valuesIn({ outline, ports, variables }: Scope) {
  const names = [...outline.dataTypes.flatMap(namesIn), ...ports.keys(), ...variables.map(({ name }) => name)];
  const constants = outline.dataTypes
    .flatMap((type) => [...type.constants, ...type.definitions])
    .filter(({ parameters }) => parameters.length === 0);
  const whole = [
    ...[...ports].map(([label, { sort, input }]) => ({ label, sort, what: input ? "input" : "output", boost: 2 })),
    ...variables.map(({ name, sort }) => ({ label: name, sort, what: "variable", boost: 1 })),
    ...constants.map(({ id, sort, result, value }) => ({
      label: shortName(id, names),
      sort: sort ?? result ?? "",
      what: value === undefined ? "unknown constant" : `= ${value}`,
      boost: 1,
    })),
  ];
  const withFields = (value: (typeof whole)[number], depth: number): typeof whole => [
    value,
    ...((depth < deepestField && sortNamed(outline, value.sort)?.fields) || []).flatMap(({ name, sort }) =>
      withFields({ label: `${value.label}.${name}`, sort, what: "field", boost: value.boost - 1 }, depth + 1),
    ),
  ];
  return whole.flatMap((value) => withFields(value, 0));
}

const connectives: Record<Habit, string[]> = {
  BRACKETS: ["and", "or", "not", "implies"],
  WORDS: ["and", "or", "not", "implies", "iff"],
  SIGNS: [],
};
const builtInFunctions = { abs: "number", min: "number, number", max: "number, number" };

export function completionsIn(scope: Scope): Completion[] {
  const { dataTypes, habit } = scope.outline;
  const names = [...dataTypes.flatMap(namesIn), ...scope.ports.keys(), ...scope.variables.map(({ name }) => name)];
  const call = (label: string, sorts: string, [open, close] = "()", boost = 0) =>
    snippetCompletion(`${label}${open}${sorts && `\${}`}${close}${sorts && `\${}`}`, { label, detail: sorts, boost });
  const slots = (list: Variable[]) => list.map(({ name, sort }) => `${name}: ${sort}`).join(", ");
  const isBracketed = habit === "BRACKETS";
  return [
    ...valuesIn(scope).map(({ label, sort, what, boost }) => ({
      label,
      detail: sort ? `${what}, ${sort}` : what,
      boost,
    })),
    ...dataTypes.flatMap((type) => [
      ...type.sorts
        .filter((sort) => sortNamed(scope.outline, sort.id) === sort)
        .flatMap(({ id, values }) =>
          values.map((value) => ({ label: shortName(`${type.id}.${value}`, names), detail: id })),
        ),
      ...type.sorts
        .filter(({ fields }) => fields.length > 0)
        .map(({ id, fields }) => call(shortName(id, names), slots(fields))),
      ...type.definitions
        .filter(({ parameters }) => parameters.length > 0)
        .map(({ id, parameters }) => call(shortName(id, names), slots(parameters))),
      ...[...type.predicates, ...type.operations].map((one) => ({
        ...call(isBracketed ? one.id : shortName(one.id, names), one.arguments.join(", "), isBracketed ? "[]" : "()"),
        detail: `${one.arguments.join(", ")}${one.result ? ` → ${one.result}` : ""}`,
      })),
    ]),
    ...Object.entries(builtInFunctions).map(([label, sorts]) => call(label, sorts, "()", -2)),
    ...["true", "false"].map((label) => ({ label, detail: "bool", boost: -1 })),
    ...[...connectives[habit], "if", "then", "else", "div", "mod"].map((label) => ({ label, boost: -2 })),
  ];
}

/** Names that nothing declares and that are compared with something that has a sort, each with the sort that it probably has. */
export function undeclaredAmong(compared: readonly Compared[], scope: Scope): Variable[] {
  const { outline, ports } = scope;
  const sorts = new Map(valuesIn(scope).map(({ label, sort }) => [label, sort]));
  const known = new Set([
    "true",
    "false",
    ...sorts.keys(),
    ...outline.dataTypes.flatMap(namesIn),
    ...[...ports.values(), ...portsInside(outline, scope.owner).values()].map(({ name }) => name),
  ]);
  const found = new Map<string, string>();
  for (const { name, with: other, directly } of compared.toSorted((a, b) => Number(b.directly) - Number(a.directly))) {
    const written = sorts.get(other);
    if (!written || known.has(name) || found.has(name)) continue;
    const declared = sortNamed(outline, written);
    // Within a sum or a call, the neighbour only tells that it is a number.
    if (directly) found.set(name, declared?.id ?? written);
    else if (declared?.range || (builtInSorts.includes(written) && written !== "bool"))
      found.set(name, written === "real" ? written : "int");
  }
  return [...found].map(([name, sort]) => ({ name, sort }));
}

/** An example in the user's own names, and in the model's habit. */
export function sampleIn(scope: Scope, part: "trigger" | "guarantee"): string {
  const { outline, ports } = scope;
  const fitting = [...ports].filter(([, port]) => port.input === (part === "trigger"));
  const [name, port] = fitting.find(([label]) => isAtBorder(outline, scope.owner, label)) ?? fitting[0] ?? [];
  if (!port) return "A condition on ports";
  const [value = "x"] = sortNamed(outline, port.sort)?.values ?? [];
  if (port.sort === "bool" && outline.habit !== "BRACKETS") return `e.g. ${name}`;
  return `e.g. ${name} = ${port.sort === "bool" ? "true" : value}`;
}
