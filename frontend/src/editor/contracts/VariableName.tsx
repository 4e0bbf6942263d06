import { TextField } from "../controls/fields";
import type { Live } from "../controls/live";
import type { ContractParts } from "../protocol";
import { type Refusal, rename } from "../session/actions";
import { contract } from "../session/state";
import { withVariableRenamed } from "./variables";

interface Props {
  form: Live<ContractParts>;
  index: number;
  isNew?: boolean;
}

/** A new name reaches all uses: in the model, the proofs too; in a contract that is not there yet, its fields. */
export function VariableName({ form, index, isNew }: Props) {
  const old = form.value.variables[index]?.name ?? "";
  const renameTo = async (name: string): Promise<Refusal> => {
    const stored = isNew ? undefined : contract.value;
    if (stored?.variables.some((variable) => variable.name === old))
      return rename({ kind: "variable", contract: stored.id, id: old }, name);
    const renamed = withVariableRenamed(form.value, index, name);
    if (typeof renamed === "string") return renamed;
    form.change(renamed);
    return undefined;
  };
  return <TextField bare label={`Name of variable ${index + 1}`} value={old} onCommit={renameTo} />;
}
