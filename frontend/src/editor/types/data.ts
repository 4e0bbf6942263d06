// Questions about the data types of an outline.
import type { DataType, Definition, Outline, Sort } from "../protocol";

export const builtInSorts = ["bool", "int", "nat", "real"];

/** The name to write for a member: with its data type only if it could be mistaken without. */
export function shortName(id: string, names: readonly string[]): string {
  const name = id.slice(id.indexOf(".") + 1);
  return names.filter((other) => other === name).length > 1 ? id : name;
}

/** All that a condition can name of a data type. */
export function namesIn({ sorts, constants, definitions, operations, predicates }: DataType): string[] {
  const records = sorts.filter(({ fields }) => fields.length > 0);
  const members = [...records, ...constants, ...definitions, ...operations, ...predicates];
  return [...sorts.flatMap(({ values }) => values), ...members.map(({ name }) => name)];
}

/** The constants that can serve as a time, by the name to write. */
export function timeConstants({ dataTypes }: Outline): Map<string, Definition> {
  const names = dataTypes.flatMap(namesIn);
  const all = dataTypes.flatMap(({ constants }) => constants).filter(({ time }) => time !== undefined);
  return new Map(all.map((constant) => [shortName(constant.id, names), constant]));
}

/** The declaration of a sort as the text names it, seen through its other names. A built-in sort has none. */
export function sortNamed({ dataTypes }: Outline, written: string): Sort | undefined {
  const sorts = dataTypes.flatMap((type) => type.sorts);
  const seen = new Set<Sort>();
  let found: Sort | undefined;
  for (let name: string | undefined = written; name !== undefined; ) {
    const next = sorts.find((sort) => !seen.has(sort) && (sort.id === name || sort.name === name));
    if (!next) return builtInSorts.includes(name) ? undefined : found;
    seen.add(next);
    found = next;
    name = next.values.length === 1 ? next.values[0] : undefined;
  }
  return found;
}
