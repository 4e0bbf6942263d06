import { Pencil, Trash2 } from "lucide-preact";
import { address } from "../../shared/http";
import { openContract } from "../contracts/new-contract";
import { Button, IconButton } from "../controls/Button";
import { TextField } from "../controls/fields";
import { FaultMark, Panel, ProblemsIn, Row, Section } from "../controls/parts";
import { Formula, Words } from "../controls/words";
import { byId, count, timesText } from "../outline";
import type { Contract } from "../protocol";
import { remove, rename } from "../session/actions";
import { architecture, isUnsaved, selection } from "../session/state";
import { type Fact, thingOf } from "./facts";
import type { Offer } from "./next-steps";
import { Offers } from "./Offers";
import { CaseCondition } from "./restructure";
import { StepPanel } from "./StepPanel";

interface Props {
  contract: Contract;
  facts: Fact[];
  chosen: Fact[];
  offer: Offer | undefined;
}

export function ProofPanel({ contract, facts, chosen, offer }: Props) {
  const [fact] = chosen;
  if (chosen.length > 1) return <SeveralSteps contract={contract} steps={chosen} />;
  if (!fact) return <Overview contract={contract} facts={facts} offer={offer} />;
  const step = fact.kind === "step" && byId(contract.steps, fact.id);
  // A `let` only names a value, so it is given, like a trigger.
  if (step && step.rationale !== "let")
    return <StepPanel key={`${contract.id} ${step.id}`} contract={contract} step={step} facts={facts} offer={offer} />;

  const self = thingOf(fact, contract);
  const split = fact.kind === "case" && fact.says && byId(contract.cases, fact.id);
  const variable = step ? step.introduces : undefined;
  const isOwn = fact.kind !== "trigger";
  const renameTo = (name: string) =>
    rename(self, name, { select: [{ ...self, id: fact.id.slice(0, -fact.label.length) + name }] });
  return (
    <Panel
      kind={{ trigger: "Trigger", step: "Step", case: "Case" }[fact.kind]}
      title={fact.id}
      actions={
        isOwn ? (
          <IconButton icon={Trash2} label={`Delete ${fact.label}`} keys="Delete" onClick={() => remove([self])} />
        ) : (
          <IconButton icon={Pencil} label="Change the contract" onClick={() => openContract(contract.id)} />
        )
      }
    >
      <Section title={fact.says ? `Given ${timesText(fact.says)}` : "Given"}>
        {fact.says && !split && <Formula prose={fact.says.prose} />}
        {!fact.says && <p>In this case the component keeps its contract {fact.label}.</p>}
        {split && <CaseCondition key={fact.id} contract={contract} self={split} />}
        {isOwn && fact.says && <TextField label="Name" value={fact.label} onCommit={renameTo} />}
        {variable && (
          <TextField
            label="Name of the value"
            value={variable}
            onCommit={(name) =>
              rename({ ...self, kind: "variable", id: fact.scope ? `${fact.scope}/${variable}` : variable }, name)
            }
          />
        )}
      </Section>
      <ProblemsIn span={fact.span} except={fact.kind === "case" ? contract.steps : []} />
      <Offers title={fact.says ? `Next from ${fact.label}` : "Next in this case"} contract={contract} offer={offer} />
    </Panel>
  );
}

function Overview({ contract, facts, offer }: Omit<Props, "chosen">) {
  return (
    <Panel
      kind="Proof of"
      title={contract.id}
      actions={<IconButton icon={Pencil} label="Change the contract" onClick={() => openContract(contract.id)} />}
    >
      {contract.steps.length === 0 && (
        <p class="teach">
          Drag a trigger onto the lifeline of a component. If one of its contracts fits, it becomes the first step. Go
          on from there until you reach the guarantee.
        </p>
      )}
      <ProblemsIn span={contract.span} />
      {contract.verdict !== "proved" && <Offers title="Possible next steps" contract={contract} offer={offer} />}
      <Section title={contract.steps.length > 0 ? "Triggers and steps" : "Triggers"}>
        <FactList contract={contract} facts={facts} />
      </Section>
      {contract.variables.length > 0 && (
        <Section title="For all">
          <code class="formula">{contract.variables.map(({ name, sort }) => `${name}: ${sort}`).join(", ")}</code>
        </Section>
      )}
      {!isUnsaved.value && (
        <a href={address(`${architecture.page}/contracts/${encodeURIComponent(contract.id)}`)}>
          What it rests on, and its review
        </a>
      )}
    </Panel>
  );
}

function SeveralSteps({ contract, steps }: { contract: Contract; steps: Fact[] }) {
  return (
    <Panel title={count(steps.length, "step")}>
      <p class="teach">Extract lemma, under the chart, turns these steps into a lemma that other proofs can use too.</p>
      <FactList contract={contract} facts={steps} />
      <div class="buttons">
        <Button look="danger" icon={Trash2} onClick={() => remove(steps.map((step) => thingOf(step, contract)))}>
          Delete these steps
        </Button>
      </div>
    </Panel>
  );
}

function FactList({ contract, facts }: { contract: Contract; facts: Fact[] }) {
  const rationales = new Map(contract.steps.map(({ id, rationale }) => [id, rationale]));
  return (
    <ul class="list">
      {facts.map((fact) => (
        <Row
          key={`${fact.kind} ${fact.id}`}
          aside={fact.says && timesText(fact.says)}
          onClick={() => (selection.value = [thingOf(fact, contract)])}
        >
          {fact.kind === "step" && <FaultMark span={fact.span} />}
          <span style={{ marginLeft: `${fact.id.split("/").length * 0.75 - 0.75}rem` }} />
          <strong>{fact.label}</strong>{" "}
          <span class="muted">
            <Words text={(fact.kind === "step" && rationales.get(fact.id)) || fact.kind} />
          </span>
        </Row>
      ))}
    </ul>
  );
}
