import { nameFault } from "../controls/faults";
import type { ContractParts } from "../protocol";

/** A name with its qualifier, and the bracket after it if it is that of an operation. */
const names = /[\p{L}_][\p{L}\p{M}\p{N}_.]*(\s*\[)?/gu;
const connectives = /^(and|or|not|implies)$/;

/** A form's contract with a variable renamed in all its conditions, or the reason why it cannot be. */
export function withVariableRenamed(parts: ContractParts, index: number, name: string): ContractParts | string {
  const old = parts.variables[index]?.name;
  const conditions = [...parts.triggers.map(({ formula }) => formula), parts.guarantee, parts.meanwhile ?? ""];
  const used = conditions.flatMap((condition) => condition.match(names) ?? []);
  const fault = name ? nameFault(name) : "A name is missing.";
  if (fault) return fault;
  if (parts.variables.some((variable) => variable.name === name)) return `There is already a variable named ${name}.`;
  if (old && used.includes(old) && (used.includes(name) || connectives.test(name)))
    return `In these conditions ${name} means something else. Choose another name.`;
  const renamed = (condition: string) => condition.replace(names, (word) => (word === old ? name : word));
  return {
    ...parts,
    variables: parts.variables.map((variable, at) => (at === index ? { ...variable, name } : variable)),
    triggers: parts.triggers.map((trigger) => ({ ...trigger, formula: renamed(trigger.formula) })),
    guarantee: renamed(parts.guarantee),
    meanwhile: parts.meanwhile && renamed(parts.meanwhile),
  };
}
