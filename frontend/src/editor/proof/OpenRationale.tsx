import { ArrowUpRight } from "lucide-preact";
import { openContract } from "../contracts/new-contract";
import { Button } from "../controls/Button";
import { Words } from "../controls/words";
import { byId, diagnosticsIn, isError } from "../outline";
import type { Contract, Diagnostic, Step } from "../protocol";
import { diagnostics, goTo, outline } from "../session/state";

const aboutAnother = ["faulty-declaration", "unusable-rationale"];

/** Leads from a step's problem to the contract that it uses, if the thing to mend is there. */
export function OpenRationale({ step, diagnostic }: { step: Step; diagnostic: Diagnostic }) {
  const used = byId(outline.value.contracts, step.rationale);
  if (!used || !aboutAnother.includes(diagnostic.code) || !diagnostic.message.includes(used.id)) return null;
  const isMisstated = errorsInStatement(used).length > 0;
  if (!isMisstated && (used.component || used.verdict === "proved")) return null;
  const open = () => (isMisstated ? openContract(used.id) : goTo({ view: "proof", contract: used.id }));
  return (
    <Button icon={ArrowUpRight} onClick={open}>
      <Words text={isMisstated ? `Show the error in ${used.id}` : `Show the proof of ${used.id}`} />
    </Button>
  );
}

function errorsInStatement({ span, steps, cases }: Contract): Diagnostic[] {
  return diagnosticsIn(diagnostics.value.filter(isError), span).filter((error) =>
    [...steps, ...cases].every((part) => diagnosticsIn([error], part.span).length === 0),
  );
}
