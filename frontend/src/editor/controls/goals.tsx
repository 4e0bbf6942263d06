import { goalsOf } from "../outline";
import type { Contract, Step } from "../protocol";
import { goTo, outline } from "../session/state";
import { Row, Section, VerdictBadge } from "./parts";
import { Described, Words } from "./words";

/** Contracts of the architecture, each leading to its proof. */
export function GoalList({ goals }: { goals: Contract[] }) {
  return (
    <ul class="list">
      {goals.map(({ id, lemma, verdict, description }) => (
        <Row
          key={id}
          aside={verdict && <VerdictBadge verdict={verdict} />}
          onClick={() => goTo({ view: "proof", contract: id })}
        >
          <Words text={id} /> {lemma && <span class="muted">lemma</span>}
          <Described text={description} />
        </Row>
      ))}
    </ul>
  );
}

export function UsedInProofs({ by }: { by(step: Step, goal: Contract): boolean }) {
  const goals = goalsOf(outline.value).filter((goal) => goal.steps.some((step) => by(step, goal)));
  return goals.length === 0 ? null : (
    <Section title="Used in the proofs of">
      <GoalList goals={goals} />
    </Section>
  );
}
