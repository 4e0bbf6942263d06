import { useRef } from "preact/hooks";
import { TextField } from "../controls/fields";
import type { Live } from "../controls/live";
import { type ContractParts, server } from "../protocol";
import { inTurn, type Refusal, rename } from "../session/actions";
import { contract, outline } from "../session/state";
import { qualifiersIn } from "./owners";

interface Props {
  form: Live<ContractParts>;
  index: number;
  isNew?: boolean;
}

/** A new name reaches all uses: in the model, the proofs too; in a contract that is not there yet, its fields. */
export function VariableName({ form, index, isNew }: Props) {
  const old = form.value.variables[index]?.name ?? "";
  const latest = useRef(form);
  latest.current = form;
  const renameTo = async (name: string): Promise<Refusal> => {
    const stored = isNew ? undefined : contract.value;
    if (stored?.variables.some((variable) => variable.name === old))
      return rename({ kind: "variable", contract: stored.id, id: old }, name);
    return inTurn(() => renameInFields(() => latest.current, old, name));
  };
  return <TextField bare label={`Name of variable ${index + 1}`} value={old} onCommit={renameTo} />;
}

async function renameInFields(form: () => Live<ContractParts>, old: string, name: string): Promise<Refusal> {
  for (;;) {
    const asked = form().value;
    if (!asked.variables.some((variable) => variable.name === old)) return undefined;
    if (asked.variables.some((variable) => variable.name === name)) return `There is already a variable named ${name}.`;
    const conditions = [asked.guarantee, asked.meanwhile ?? "", ...asked.triggers.map(({ formula }) => formula)];
    const answer = await server.renameVariable(conditions, old, name, qualifiersIn(outline.peek(), asked.component));
    // The user typed meanwhile, so these conditions no longer fit.
    if (JSON.stringify(form().value) !== JSON.stringify(asked)) continue;
    if (answer.refusal !== undefined) return answer.refusal;
    const [guarantee = "", meanwhile, ...triggers] = answer.conditions;
    form().change({
      variables: asked.variables.map((variable) => (variable.name === old ? { ...variable, name } : variable)),
      triggers: asked.triggers.map((trigger, at) => ({ ...trigger, formula: triggers[at] ?? "" })),
      guarantee,
      meanwhile,
    });
    return undefined;
  }
}
