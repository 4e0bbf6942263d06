// The four kinds of declaration in a data type, each as a name and a few lines of text.
import type { Completion } from "@codemirror/autocomplete";
import { completionsIn, toFormula } from "../contracts/condition";
import { sortsOf } from "../outline";
import type { DataType, Declared, Edit, Outline, Variable } from "../protocol";

interface Column {
  /** Stands before the field, so that the row reads as a sentence. */
  lead: string;
  label: string;
  placeholder: string;
  /** Written only when the field is left. Each half-typed variable would stay declared. */
  isHeld?: boolean;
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

export const memberKinds: MemberKind[] = [
  {
    kind: "sort",
    title: "Sort",
    example: "e.g. State",
    columns: [
      { lead: "=", label: "Values", placeholder: "Any values; or list them, e.g. Open, Shut", completions: () => [] },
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
      { lead: "∀", label: "Variables", isHeld: true, placeholder: "For all, e.g. a: int, b: int", completions: sorts },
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
      formula: toFormula(formula),
    }),
  },
];
