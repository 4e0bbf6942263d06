// What the browser and the server's `editor` package say to each other. Each request carries the whole text.
import { postJson, request } from "../shared/http";

/** UTF-16 offsets into the text that was sent. */
export interface Span {
  from: number;
  to: number;
}
export interface Change extends Span {
  insert: string;
}
export interface Fix {
  title: string;
  changes: Change[];
}
export interface Diagnostic {
  /** The server says error or warning. See `asProgress` for the third. */
  severity: "error" | "warning" | "info";
  code: string;
  message: string;
  notes: string[];
  span: Span;
  line: number;
  fixes: Fix[];
}

/** `id` is what the pictures' `data-id` and the edits call it: `A`, `A.o`, `fast/s1`. */
export interface Declared {
  id: string;
  name: string;
  span: Span;
}
export interface Port extends Declared {
  /** Empty for a layer's own port. */
  component: string;
  input: boolean;
  sort: string;
  /** The name that the user chose for the sort, if it has several. */
  type?: string;
}
export interface Component extends Declared {
  type: string;
  ports: Port[];
}
/** Its ports have the ids of their declarations: `Door.i`. */
export interface ComponentType extends Declared {
  ports: Port[];
  /** How many components of the whole system have it, through all layers. */
  count: number;
}
/** The inside of the system or of a subsystem. */
export interface Layer {
  /** The subsystem's type. The system has none. */
  id?: string;
  name: string;
  /** False where the text does not list the components, so that each is its type. */
  listed: boolean;
  /** Its own. */
  ports: Port[];
  components: Component[];
  connections: Connection[];
}
/** Its id is that of its target. */
export interface Connection extends Declared {
  from: string;
  to: string;
}
export interface Sort extends Declared {
  values: string[];
  range?: { low: string; high: string };
  fields: Variable[];
}
/** A constant or a definition. */
export interface Definition extends Declared {
  parameters: Variable[];
  /** Only if the text says it. */
  sort?: string;
  value?: string;
  /** The sort that its value turns out to have, if it has no parameters. */
  result?: string;
  /** Its value, if it can serve as a time. */
  time?: number;
}
/** An operation, or without a result a predicate. */
export interface Signature extends Declared {
  arguments: string[];
  result?: string;
}
export interface Axiom extends Declared {
  formula: string;
}
export interface DataType extends Declared {
  sorts: Sort[];
  constants: Definition[];
  definitions: Definition[];
  operations: Signature[];
  predicates: Signature[];
  variables: Variable[];
  axioms: Axiom[];
}
export interface Variable {
  name: string;
  sort: string;
}
/** One time point if `from` equals `to`. */
export interface Times {
  from: number;
  to: number;
}
/** With the constants that give them. In an edit an empty name asks for the number, and none for what is there. */
export interface NamedTimes extends Times {
  fromName?: string;
  toName?: string;
}
/** What a formula comes to: how it is read, as the charts write it, and the ids of the ports that it names. */
export interface Reading {
  prose: string;
  ports: string[];
}
export interface Trigger extends Declared, NamedTimes {
  formula: string;
  reading: Reading;
}
export interface Reference {
  label: string;
  connections: string[];
}
export interface Step extends Declared, NamedTimes {
  scope: string;
  state: string;
  reading: Reading;
  references: Reference[];
  rationale: string;
  /** The id of the declared contract that the rationale cites. */
  used?: string;
  /** The name that a `let` gives. */
  introduces?: string;
}
/** Its id is the scope of its steps. A case of an `Either` has no condition. */
export interface Case extends Declared {
  scope: string;
  condition?: { formula: string; reading: Reading; time: number; references: string[] };
}
export interface Goal extends Times {
  scope: string;
  formula: string;
  prose: string;
}
export type Verdict = "proved" | "failed" | "open" | "unknown";
export interface Contract extends Declared {
  /** The type of which it is assumed. Absent from a goal, which alone has a verdict and a proof. */
  component?: string;
  /** The subsystem whose goal it is. */
  layer?: string;
  description?: string;
  lemma: boolean;
  either?: string;
  variables: Variable[];
  triggers: Trigger[];
  guarantee: string;
  meanwhile?: string;
  /** The guarantee and the in-between condition as they are read. */
  prose: { guarantee: string; meanwhile?: string };
  duration: number;
  durationName?: string;
  verdict?: Verdict;
  steps: Step[];
  cases: Case[];
  remaining: Goal[];
  /** Why the verdict may show nothing: its assumptions contradict each other, or a component cannot be built. */
  doubts: string[];
}
export interface Outline extends Layer {
  subsystems: (Layer & { id: string })[];
  types: ComponentType[];
  /** For a sort of numbers, those that it can be connected to. */
  feeds: Record<string, string[]>;
  dataTypes: DataType[];
  contracts: Contract[];
  habit: Habit;
}
/** How the model writes most of its conditions. */
export type Habit = "BRACKETS" | "WORDS" | "SIGNS";

export interface Picture {
  kind: "none" | "diagram" | "contract" | "proof";
  contract?: string;
  layer?: string;
}
export interface Checked {
  syntaxError: boolean;
  diagnostics: Diagnostic[];
  outline: Outline;
  svg?: string;
}

export type Kind =
  | "component"
  | "type"
  | "port"
  | "connection"
  | "dataType"
  | "sort"
  | "operation"
  | "predicate"
  | "axiom"
  | "contract"
  | "trigger"
  | "step"
  | "case"
  | "either"
  | "value"
  | "constant"
  | "definition"
  | "field"
  | "parameter"
  | "variable";

export interface ContractParts {
  /** A type, which may be a subsystem. */
  component?: string;
  name: string;
  description?: string;
  lemma: boolean;
  either?: string;
  variables: Variable[];
  triggers: (NamedTimes & { label: string; formula: string })[];
  guarantee: string;
  meanwhile?: string;
  duration: number;
  durationName?: string;
}
export interface StepParts extends NamedTimes {
  state: string;
  references: Reference[];
  rationale: string;
}
export interface Deletion {
  op: "Delete";
  kind: Kind;
  contract?: string;
  layer?: string;
  id: string;
}

export type Edit =
  | { op: "Rename"; kind: Kind; contract?: string; layer?: string; id: string; name: string }
  | Deletion
  | { op: "DeleteAll"; deletions: Deletion[] }
  | { op: "ClearProof"; contract: string }
  | { op: "PasteComponents"; source?: string; components: string[]; from?: string; layer?: string }
  | { op: "PasteContracts"; source?: string; contracts: string[]; component?: string; layer?: string }
  | { op: "PasteSteps"; source?: string; from: string; steps: string[]; contract: string; scope: string }
  | { op: "AddComponent"; name: string; type?: string; layer?: string }
  | { op: "AddPart"; name: string; type: string; layer?: string }
  | { op: "SetSubsystem"; type: string; subsystem: boolean }
  | { op: "Group"; layer: string; components: string[]; type: string; name: string }
  | { op: "AddPort"; component: string; name: string; input: boolean; sort: string }
  | { op: "SetPortSort"; port: string; sort: string }
  | { op: "Connect"; from: string; to: string; layer?: string }
  | { op: "AddDataType"; name: string }
  | { op: "PutSort"; dataType: string; name: string; values: string[] }
  | { op: "PutRange"; dataType: string; name: string; low: string; high: string }
  | { op: "PutRecord"; dataType: string; name: string; fields: Variable[] }
  | { op: "PutConstant"; dataType: string; name: string; sort?: string; value?: string }
  | { op: "PutDefinition"; dataType: string; name: string; parameters: Variable[]; sort?: string; value: string }
  | { op: "PutOperation"; dataType: string; name: string; arguments: string[]; result: string }
  | { op: "PutPredicate"; dataType: string; name: string; arguments: string[] }
  | { op: "PutAxiom"; dataType: string; name: string; variables: Variable[]; formula: string }
  | ({ op: "PutContract" } & ContractParts)
  | ({ op: "PutStep"; contract: string; scope: string; label: string } & StepParts)
  | { op: "SplitOnEither"; contract: string; scope: string; either: string }
  | {
      op: "SplitOnCondition";
      contract: string;
      scope: string;
      time: number;
      references: string[];
      /** An empty formula in the last of several means that none of the others holds. */
      cases: { label: string; formula: string }[];
    }
  | { op: "ExtractLemma"; contract: string; steps: string[]; name: string };

/** Each round of changes applies to the text that the round before it left. */
export type Edited = { refusal: string } | { refusal?: undefined; rounds: Change[][]; checked: Checked };

export interface NextStep extends Times {
  id: string;
  component?: string;
  rationale: string;
  state: string;
  prose: string;
  references: string[];
  leadsToGoal: boolean;
  changes: Change[];
}
export interface Misfit {
  component?: string;
  rationale: string;
  reason: string;
}
export interface NextSteps {
  steps: NextStep[];
  misfits: Misfit[];
}

/** A name with no qualifier that a condition compares with another. */
export interface Compared {
  name: string;
  with: string;
  /** Only the sign of the comparison stands between them. */
  directly: boolean;
}
export type Renamed = { refusal: string } | { refusal?: undefined; conditions: string[] };

export interface Completions {
  from: number;
  options: { label: string; detail: string }[];
}
export interface Description {
  span: Span;
  title: string;
  detail?: string;
}

export const server = {
  check: (source: string, picture: Picture) => postJson<Checked>("/editor/check", { source, picture }),
  edit: (source: string, edits: Edit[], picture: Picture) =>
    postJson<Edited>("/editor/edit", { source, edits, picture }),
  next: (source: string, contract: string, scope: string, from?: string) =>
    postJson<NextSteps>("/editor/next", { source, contract, scope, from }),
  compared: (condition: string) => postJson<Compared[]>("/editor/compared", { condition }),
  renameVariable: (conditions: string[], variable: string, name: string, qualifiers: string[]) =>
    postJson<Renamed>("/editor/rename-variable", { conditions, variable, name, qualifiers }),
  complete: (source: string, offset: number) => postJson<Completions>("/editor/complete", { source, offset }),
  describe: (source: string, offset: number) =>
    postJson<{ description?: Description; definition?: Span }>("/editor/describe", { source, offset }),
  format: (source: string) => postJson<{ source: string }>("/editor/format", { source }),
  theory: async (source: string) => {
    const body = JSON.stringify({ source });
    const answer = await request("/editor/theory", {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body,
    });
    return (await answer.json()) as { name: string; text: string };
  },
};
