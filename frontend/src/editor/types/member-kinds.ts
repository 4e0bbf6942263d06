// The four kinds of declaration in a data type, each as a name and a few lines of text.
import type { Completion } from "@codemirror/autocomplete";
import { completionsIn } from "../contracts/scope";
import { sortsOf } from "../outline";
import type { DataType, Declared, Edit, Outline, Variable } from "../protocol";

interface Column {
  /** Stands before the field, so that the row reads as a sentence. */
  lead: string;
  label: string;
  placeholder: string;
  /** A list of names is written only when the field is left: half-typed, it would add and drop some. */
  isHeld?: boolean;
  /** The renames that retyping the list amounts to, where the edit that writes it cannot tell. */
  renames?(type: DataType, typed: string): Edit[];
  completions(outline: Outline, texts: string[]): Completion[];
}

export interface MemberKind {
  kind: "sort" | "operation" | "predicate" | "axiom";
  title: string;
  example: string;

  columns: Column[];
  rowsOf(type: DataType): (Declared & { texts: string[] })[];
  put(dataType: string, name: string, texts: string[]): Edit;
}

const items = (list = "") =>
  list
    .split(/[,|]/)
    .map((item) => item.trim())
    .filter(Boolean);
const sorts = (outline: Outline) => sortsOf(outline).map((label) => ({ label }));

function variablesIn(list: string | undefined): Variable[] {
  return items(list).map((item) => {
    const [name = "", sort = ""] = item.split(":").map((part) => part.trim());
    return { name, sort };
  });
}

/** A new name in the place of one that is gone. */
function renamedVariables({ id, variables }: DataType, typed: string): Edit[] {
  const [old, wanted] = [variables.map(({ name }) => name), variablesIn(typed).map(({ name }) => name)];
  const [gone, fresh] = [old.filter((name) => !wanted.includes(name)), wanted.filter((name) => !old.includes(name))];
  if (gone.length !== fresh.length) return [];
  return gone.map((name, at) => ({ op: "Rename", kind: "variable", id: `${id}.${name}`, name: fresh[at] ?? name }));
}

export const memberKinds: MemberKind[] = [
  {
    kind: "sort",
    title: "Sort",
    example: "e.g. State",
    columns: [
      {
        lead: "=",
        label: "Values",
        isHeld: true,
        placeholder: "Any values; or list them: Open, Shut; or a sort",
        completions: () => [],
      },
    ],
    rowsOf: (type) => type.sorts.map((sort) => ({ ...sort, texts: [sort.values.join(", ")] })),
    put: (dataType, name, [values]) => ({ op: "PutSort", dataType, name, values: items(values) }),
  },
  {
    kind: "operation",
    title: "Operation",
    example: "e.g. larger",
    columns: [
      { lead: ":", label: "Arguments", placeholder: "Sorts of its arguments", completions: sorts },
      { lead: "→", label: "Result", placeholder: "Sort of its result", completions: sorts },
    ],
    rowsOf: (type) => type.operations.map((one) => ({ ...one, texts: [one.arguments.join(", "), one.result ?? ""] })),
    put: (dataType, name, [list, result = ""]) => ({
      op: "PutOperation",
      dataType,
      name,
      arguments: items(list),
      result: result.trim(),
    }),
  },
  {
    kind: "predicate",
    title: "Predicate",
    example: "e.g. safe",
    columns: [{ lead: ":", label: "Arguments", placeholder: "Sorts of its arguments", completions: sorts }],
    rowsOf: (type) => type.predicates.map((one) => ({ ...one, texts: [one.arguments.join(", ")] })),
    put: (dataType, name, [list]) => ({ op: "PutPredicate", dataType, name, arguments: items(list) }),
  },
  {
    kind: "axiom",
    title: "Axiom",
    example: "e.g. commutes",
    columns: [
      {
        lead: "∀",
        label: "Variables",
        isHeld: true,
        renames: renamedVariables,
        placeholder: "For all, e.g. a: int, b: int",
        completions: sorts,
      },
      {
        lead: ":",
        label: "Formula",
        placeholder: "What always holds",
        completions: (outline, [variables]) =>
          completionsIn({ outline, ports: new Map(), variables: variablesIn(variables) }),
      },
    ],
    rowsOf: (type) =>
      type.axioms.map((axiom) => ({
        ...axiom,
        texts: [type.variables.map(({ name, sort }) => `${name}: ${sort}`).join(", "), axiom.formula],
      })),
    put: (dataType, name, [variables, formula = ""]) => ({
      op: "PutAxiom",
      dataType,
      name,
      variables: variablesIn(variables),
      formula,
    }),
  },
];
