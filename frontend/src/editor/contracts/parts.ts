// A contract between the outline, its form and the edit that writes it.
import type { Contract, ContractParts, Edit } from "../protocol";
import { ownerOf } from "./owners";

export function partsOf(contract: Contract): ContractParts {
  return {
    ...contract,
    component: ownerOf(contract),
    triggers: contract.triggers.map(({ name, formula, from, to, fromName, toName }) => ({
      label: name,
      formula,
      from,
      to,
      fromName,
      toName,
    })),
  };
}

/**
 * Rows that are still empty are left out, so that the rest can be written while they are filled in. One that was
 * `written` and then wiped is not: it is refused, since only its button removes a row.
 */
export function putContract(parts: ContractParts, written?: ContractParts): Edit {
  return {
    op: "PutContract",
    component: parts.component,
    name: parts.name.trim(),
    description: parts.description ?? "",
    lemma: parts.lemma,
    either: parts.either?.trim() || undefined,
    variables: parts.variables.filter(({ name }) => written || name.trim()),
    triggers: parts.triggers
      .filter(({ label, formula }) => formula.trim() || written?.triggers.some((trigger) => trigger.label === label))
      .map((trigger) => ({ ...trigger, fromName: trigger.fromName ?? "", toName: trigger.toName ?? "" })),
    guarantee: parts.guarantee,
    meanwhile: parts.meanwhile?.trim() || undefined,
    duration: parts.duration,
    durationName: parts.durationName ?? "",
  };
}
