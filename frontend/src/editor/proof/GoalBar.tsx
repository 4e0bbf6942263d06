import { Flag, TriangleAlert } from "lucide-preact";
import { options, Select } from "../controls/fields";
import { Popover } from "../controls/layers";
import { VerdictBadge } from "../controls/parts";
import { Formula, Words } from "../controls/words";
import { count, timesText } from "../outline";
import type { Contract } from "../protocol";
import { goTo, isVerdictKnown, outline, selection } from "../session/state";
import { goalsIn } from "../subsystems";
import { thingOf } from "./facts";
import { chosenScope } from "./next-steps";
import { Verification } from "./Verification";

/** Which contract is being proved, and what is left of it. */
export function GoalBar({ contract }: { contract: Contract }) {
  const goals = goalsIn(outline.value, undefined);
  const subsystems = outline.value.subsystems
    .map(({ id }) => ({ id, own: goalsIn(outline.value, id) }))
    .filter(({ own }) => own.length > 0);
  const lemmas = goals.filter(({ lemma }) => lemma).map(({ id }) => id);
  const enter = (scope: string) => {
    chosenScope.value = scope;
    selection.value = [thingOf({ kind: "case", id: scope }, contract)];
  };
  const { prose } = contract;
  const whole = { scope: "", prose: prose.guarantee, from: contract.duration, to: contract.duration };
  const [from, to] = [Math.max(0, ...contract.triggers.map((trigger) => trigger.to)) + 1, contract.duration - 1];
  const meanwhile = prose.meanwhile && from <= to ? [{ scope: "", prose: prose.meanwhile, from, to }] : [];
  const isReached = contract.remaining.length === 0;
  const isProved = contract.verdict === "proved" && isVerdictKnown.value;
  const lead = isProved ? `Shown in ${count(contract.steps.length, "step")}` : isReached ? "Goal" : "Still to show";
  return (
    <header class="goal-bar">
      <div class="strip">
        <Select
          bare
          label="Contract to prove"
          value={contract.id}
          onChange={(id) => goTo({ view: "proof", contract: id })}
        >
          {options(goals.filter(({ lemma }) => !lemma).map(({ id }) => id))}
          {lemmas.length > 0 && <optgroup label="Lemmas">{options(lemmas)}</optgroup>}
          {subsystems.toReversed().map(({ id, own }) => (
            <optgroup key={id} label={`Inside ${id}`}>
              {options(own.map((goal) => goal.id))}
            </optgroup>
          ))}
        </Select>
        <span role="status" aria-label="Verdict">
          {contract.verdict && <VerdictBadge verdict={contract.verdict} />}
        </span>
        {contract.doubts.length > 0 && (
          <Popover label="May show nothing" icon={TriangleAlert} look="caution">
            {() => (
              <div class="stack tight roomy" role="alert">
                {contract.doubts.map((doubt) => (
                  <p key={doubt}>
                    <Words text={doubt} />
                  </p>
                ))}
              </div>
            )}
          </Popover>
        )}
        {contract.description && (
          <span class="hint fading" title={contract.description}>
            {contract.description}
          </span>
        )}
        <span class="spacer" />
        <Verification contract={contract} />
      </div>
      <section class="goal" aria-label="Goal" tabIndex={0} data-verdict={isProved ? "proved" : undefined}>
        <span class="goal-lead">
          <Flag size={14} aria-hidden="true" />
          {lead}
        </span>
        <ul>
          {(isReached ? [...meanwhile, whole] : contract.remaining).map((goal, index) => (
            <li key={index}>
              {goal.scope && (
                <button
                  type="button"
                  class="chip"
                  title={`Work in the case ${goal.scope}`}
                  onClick={() => enter(goal.scope)}
                >
                  {goal.scope}
                </button>
              )}
              <Formula prose={goal.prose} /> <span class="goal-time">{timesText(goal)}</span>
            </li>
          ))}
        </ul>
      </section>
    </header>
  );
}
