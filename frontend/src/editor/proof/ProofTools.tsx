import { Bug, Eraser, Lightbulb, PackagePlus, Split, WandSparkles } from "lucide-preact";
import { Button } from "../controls/Button";
import { Popover } from "../controls/layers";
import { timesText } from "../outline";
import type { Contract } from "../protocol";
import { clearProof } from "../session/actions";
import { isStale, say } from "../session/state";
import { CounterexampleDialog } from "./CounterexampleDialog";
import { type Fact, scopeFor } from "./facts";
import { JobProgress } from "./JobProgress";
import { addStep, chosenScope, offerFrom } from "./next-steps";
import { LemmaForm, SplitForm } from "./restructure";
import { search, searching } from "./search";

interface Props {
  contract: Contract;
  facts: Fact[];
  chosen: Fact[];
}

export function ProofTools(props: Props) {
  const { contract, chosen } = props;
  const job = searching.current.value;
  const nothingToFind = isStale.value || contract.verdict === "proved" || job !== undefined;

  const suggest = async () => {
    // Work stays in the case of the selection while that is open.
    chosenScope.value = scopeFor(contract, chosen[0], chosenScope.value);
    const offer = await offerFrom(contract, undefined);
    const step = offer.steps.find(({ leadsToGoal }) => leadsToGoal);
    if (!step)
      say(
        offer.failure ??
          "No single step leads towards the goal. Finish proof also tries cases, and says why if the contract is false.",
        "refusal",
      );
    else if (addStep(contract, offer, step)) say(`Added a step ${timesText(step)} using ${step.rationale}.`);
  };

  return (
    <div class="strip proof-tools" role="toolbar" aria-label="Proof tools">
      <Button
        look="quiet"
        icon={Lightbulb}
        title="Suggest step: add one that leads towards the goal"
        disabled={nothingToFind}
        onClick={suggest}
      >
        Suggest step
      </Button>
      <Button
        look="quiet"
        icon={WandSparkles}
        title="Finish proof: search for the rest of it"
        disabled={nothingToFind}
        onClick={() => search(contract, "proof")}
      >
        Finish proof
      </Button>
      <Button
        look="quiet"
        icon={Bug}
        title="Counterexample: search for a run that breaks the contract"
        disabled={nothingToFind}
        onClick={() => search(contract, "counterexample")}
      >
        Counterexample
      </Button>
      <span class="divider" />
      {job ? (
        <JobProgress doing="Searching" status={job} onCancel={() => searching.cancel()} />
      ) : (
        <>
          <Popover
            look="quiet"
            icon={Split}
            label="Split into cases"
            title="Split into cases"
            corner="above-left"
            disabled={isStale.value}
          >
            {(close) => <SplitForm {...props} onDone={close} />}
          </Popover>
          <Popover
            look="quiet"
            icon={PackagePlus}
            label="Extract lemma"
            title="Extract lemma from the selected steps"
            corner="above-left"
            disabled={isStale.value || contract.steps.length === 0}
          >
            {(close) => <LemmaForm {...props} onDone={close} />}
          </Popover>
          <Button
            look="quiet"
            icon={Eraser}
            title="Clear proof: remove all its steps and cases"
            disabled={isStale.value || contract.steps.length + contract.cases.length === 0}
            onClick={() => clearProof(contract.id)}
          >
            Clear proof
          </Button>
        </>
      )}
      <CounterexampleDialog />
    </div>
  );
}
