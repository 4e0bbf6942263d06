// The kinds of declaration in a data type, each as a name and a few lines of text.
import type { Completion } from "@codemirror/autocomplete";
import { completionsIn } from "../contracts/scope";
import { byId, sortsOf } from "../outline";
import type { DataType, Declared, Edit, Kind, Outline, Sort, Variable } from "../protocol";

interface Column {
  /** Stands before the field, so that the row reads as a sentence. */
  lead: string;
  label: string;
  placeholder: string;
  /** A list of names is written only when the field is left: half-typed, it would add and drop some. */
  isHeld?: boolean;
  /** The renames that retyping the list amounts to, where the edit that writes it cannot tell. */
  renames?(type: DataType, typed: string, row: Declared): Edit[];
  completions(outline: Outline, texts: string[]): Completion[];
}

export interface MemberKind {
  /** Ranges and records are sorts to an edit. */
  kind: Kind;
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

/** Fields and parameters have an order, so a new name is a rename only in the very place of one that is gone. */
function renamedSlots(kind: Kind, owner: string, old: readonly Variable[] | undefined, typed: string): Edit[] {
  const [had, wanted] = [(old ?? []).map(({ name }) => name), variablesIn(typed).map(({ name }) => name)];
  return had.flatMap((gone, at): Edit[] => {
    const name = wanted[at] ?? gone;
    const isRenamed = had.length === wanted.length && !wanted.includes(gone) && !had.includes(name);
    return isRenamed ? [{ op: "Rename", kind, id: `${owner}.${gone}`, name }] : [];
  });
}

const slotsText = (slots: readonly Variable[]) => slots.map(({ name, sort }) => `${name}: ${sort}`).join(", ");
const terms = (outline: Outline, variables?: string) =>
  completionsIn({ outline, ports: new Map(), variables: variablesIn(variables) });
const isPlain = ({ range, fields }: Sort) => !range && fields.length === 0;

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
    rowsOf: (type) => type.sorts.filter(isPlain).map((sort) => ({ ...sort, texts: [sort.values.join(", ")] })),
    put: (dataType, name, [values = ""]) => {
      const [, low, high = ""] = /^(.*?)\.\.(.*)$/.exec(values) ?? [];
      return low === undefined
        ? { op: "PutSort", dataType, name, values: items(values) }
        : { op: "PutRange", dataType, name, low, high };
    },
  },
  {
    kind: "sort",
    title: "Range",
    example: "e.g. Percent",
    columns: [
      { lead: "=", label: "Lower end", placeholder: "From, e.g. 0", completions: (outline) => terms(outline) },
      { lead: "..", label: "Upper end", placeholder: "To, e.g. 100", completions: (outline) => terms(outline) },
    ],
    rowsOf: (type) =>
      type.sorts.flatMap((sort) => (sort.range ? [{ ...sort, texts: [sort.range.low, sort.range.high] }] : [])),
    put: (dataType, name, [low = "", high = ""]) => ({ op: "PutRange", dataType, name, low, high }),
  },
  {
    kind: "sort",
    title: "Record",
    example: "e.g. Reading",
    columns: [
      {
        lead: "{ }",
        label: "Fields",
        isHeld: true,
        renames: (type, typed, { id }) => renamedSlots("field", id, byId(type.sorts, id)?.fields, typed),
        placeholder: "Its fields, e.g. value: real, valid: bool",
        completions: sorts,
      },
    ],
    rowsOf: (type) =>
      type.sorts
        .filter(({ fields }) => fields.length > 0)
        .map((sort) => ({ ...sort, texts: [slotsText(sort.fields)] })),
    put: (dataType, name, [fields]) => ({ op: "PutRecord", dataType, name, fields: variablesIn(fields) }),
  },
  {
    kind: "constant",
    title: "Constant",
    example: "e.g. limit",
    columns: [
      { lead: "=", label: "Value", placeholder: "Not known", completions: (outline) => terms(outline) },
      { lead: ":", label: "Sort", placeholder: "Sort, unless the value tells", completions: sorts },
    ],
    rowsOf: (type) => type.constants.map((one) => ({ ...one, texts: [one.value ?? "", one.sort ?? ""] })),
    put: (dataType, name, [value, sort]) => ({ op: "PutConstant", dataType, name, sort, value }),
  },
  {
    kind: "definition",
    title: "Definition",
    example: "e.g. tooFast",
    columns: [
      {
        lead: "( )",
        label: "Parameters",
        isHeld: true,
        renames: (type, typed, { id }) => renamedSlots("parameter", id, byId(type.definitions, id)?.parameters, typed),
        placeholder: "Parameters, e.g. v: real",
        completions: sorts,
      },
      {
        lead: "=",
        label: "Term",
        placeholder: "What it stands for",
        completions: (outline, [parameters]) => terms(outline, parameters),
      },
    ],
    // Few definitions say the sort of their result, so it has no column, and is only kept.
    rowsOf: (type) =>
      type.definitions.map((one) => ({ ...one, texts: [slotsText(one.parameters), one.value ?? "", one.sort ?? ""] })),
    put: (dataType, name, [parameters, value = "", sort]) => ({
      op: "PutDefinition",
      dataType,
      name,
      parameters: variablesIn(parameters),
      sort,
      value,
    }),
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
        completions: (outline, [variables]) => terms(outline, variables),
      },
    ],
    rowsOf: (type) =>
      type.axioms.map((axiom) => ({
        ...axiom,
        texts: [slotsText(type.variables), axiom.formula],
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
