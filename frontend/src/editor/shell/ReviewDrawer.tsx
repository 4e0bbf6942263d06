import { MessageSquare, ShieldAlert, X } from "lucide-preact";
import { address } from "../../shared/http";
import { Button, IconButton } from "../controls/Button";
import { Words } from "../controls/words";
import { byId, count } from "../outline";
import { type ContractReview, isReviewOpen, lapsing, type Review, review, reviewPage } from "../session/review";
import { contract as current, outline, show } from "../session/state";

const tones: Partial<Record<ContractReview["state"], string>> = {
  approved: "good",
  "changes-requested": "bad",
  requested: "accent",
  lapsed: "warn",
};

/** In the status line: the state of the contract that is shown, or else of all. */
export function ReviewButton() {
  const { contracts = [], threads = [] } = review.value ?? {};
  if (contracts.length + threads.length === 0) return null;
  const shown = contracts.find(({ contract }) => contract === current.value?.id);
  const having = (wanted: ContractReview["state"]) => contracts.filter(({ state }) => state === wanted).length;
  const parts = [
    shown ? shown.words : contracts.length > 0 && `${having("approved")} of ${contracts.length} approved`,
    !shown && having("changes-requested") > 0 && "changes requested",
    threads.length > 0 && count(threads.length, "open thread"),
  ];
  return (
    <Button
      look="quiet"
      icon={MessageSquare}
      aria-expanded={isReviewOpen.value}
      onClick={() => (isReviewOpen.value = !isReviewOpen.value)}
    >
      Review: {parts.filter(Boolean).join(", ")}
    </Button>
  );
}

/** Beside the save state, so that it is read before Save is pressed. */
export function LapseWarning() {
  const names = lapsing.value.map(({ contract }) => contract);
  return (
    <span class="lapse-warning" role="status">
      {names.length > 0 && (
        <Button
          look="caution"
          icon={ShieldAlert}
          title={`Saving ends the approval of ${names.join(", ")}`}
          onClick={() => (isReviewOpen.value = true)}
        >
          Saving lapses {count(names.length, "approval")}
        </Button>
      )}
    </span>
  );
}

export function ReviewDrawer() {
  const { contracts = [], threads = [] } = review.value ?? {};
  const names = new Set([
    ...contracts.map(({ contract }) => contract),
    ...threads.map(({ thread }) => thread.contract),
  ]);
  const rank = (name: string) =>
    name === current.value?.id ? 0 : lapsing.value.some(({ contract }) => contract === name) ? 1 : 2;
  return (
    <section class="drawer" aria-label="Review">
      <header class="strip">
        <h2>Review</h2>
        <a href={address(reviewPage())}>Open the review page</a>
        <IconButton icon={X} label="Close the review" onClick={() => (isReviewOpen.value = false)} />
      </header>
      <div class="drawer-body">
        {[...names]
          .sort((a, b) => rank(a) - rank(b))
          .map((name) => (
            <section key={name} class="reviewed" aria-label={name}>
              <Decisions name={name} state={contracts.find(({ contract }) => contract === name)} />
              <div class="stack tight">
                {threads
                  .filter(({ thread }) => thread.contract === name)
                  .map((placed) => (
                    <OpenThread key={placed.thread.id} {...placed} />
                  ))}
              </div>
            </section>
          ))}
      </div>
    </section>
  );
}

function Decisions({ name, state }: { name: string; state: ContractReview | undefined }) {
  return (
    <div>
      <h3>
        <Words text={name} /> {state && <span class={`badge ${tones[state.state] ?? ""}`}>{state.words}</span>}
      </h3>
      {state && lapsing.value.includes(state) && <p class="warn-text">Saving lapses the approval. {state.lapse}</p>}
      {state?.decisions.map(({ reviewer, approved, revision, note, holds }) => (
        <p key={reviewer} class={holds ? "written" : "written muted"}>
          <strong>{reviewer}</strong> {approved ? "approved" : "asked for changes to"} revision {revision}
          {note && `: ${note}`}
        </p>
      ))}
      {state?.waitingFor.map((reviewer) => (
        <p key={reviewer} class="muted">
          Waiting for {reviewer}
        </p>
      ))}
    </div>
  );
}

function OpenThread({ thread, savedContract }: Review["threads"][number]) {
  const { id, contract, step, quote, changed, outdated, comments } = thread;
  const shown = byId(outline.value.contracts, contract);
  const thing = byId(shown?.steps ?? [], step)
    ? ({ kind: "step", id: step ?? "", contract } as const)
    : ({ kind: "contract", id: contract } as const);
  return (
    <article class="open-thread">
      <header class="buttons">
        <strong>{step ? `On step ${step}` : "On the contract"}</strong>
        {outdated && <span class="badge warn">outdated</span>}
        {changed && <span class="badge accent">edited since</span>}
        <span class="spacer" />
        {shown && !outdated && (
          <Button look="quiet" onClick={() => show(thing)}>
            Show {thing.id}
          </Button>
        )}
        <a class="button quiet" href={address(`${reviewPage(savedContract)}#thread-${id}`)}>
          Reply or resolve
        </a>
      </header>
      {(outdated || changed) && quote && <p class="written muted">It said: {quote}</p>}
      {comments.map(({ author, text }, index) => (
        <p key={index} class="written">
          <strong>{author}</strong> {text}
        </p>
      ))}
    </article>
  );
}
