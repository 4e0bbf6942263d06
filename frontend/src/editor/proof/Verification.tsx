import { signal } from "@preact/signals";
import { ShieldAlert, ShieldCheck } from "lucide-preact";
import { useEffect } from "preact/hooks";
import { address, getJson, postJson } from "../../shared/http";
import { Button } from "../controls/Button";
import { Popover } from "../controls/layers";
import type { Contract } from "../protocol";
import { explain, save } from "../session/actions";
import { numberOf } from "../session/saver";
import { architecture, isStale, isUnsaved, saver, say, show } from "../session/state";
import { thingOf } from "./facts";
import { JobProgress } from "./JobProgress";
import { type JobStatus, JobWatch } from "./jobs";

interface Status extends JobStatus {
  isabelle?: string;
  millis?: number;
  contracts?: {
    name: string;
    isabelle: "verified" | "rejected" | "timeout" | "skipped";
    problems: { step?: string; message: string }[];
  }[];
}

const url = `${architecture.api}/verifications`;
const watch = new JobWatch<Status>(url);
/** What Isabelle said, and of which saved text. It counts for no other. */
const result = signal<{ etag: string; status: Status } | undefined>(undefined);
/** How to get an Isabelle, if the server has none. */
const missing = signal<string | undefined>(undefined);

const revisionOf = (etag: string) => `revision=${numberOf(etag)}`;

async function track(etag: string, begin: () => Promise<Status>): Promise<void> {
  const status = await watch.follow(begin);
  if (status) result.value = { etag, status };
}

/** Picks up a result or a run for this revision's theory, whoever asked for it. */
async function catchUp(etag: string): Promise<void> {
  const standing = await getJson<{ missing?: string; done?: string; underWay?: string }>(
    `${architecture.page}/edit/isabelle?${revisionOf(etag)}`,
  );
  missing.value = standing.missing;
  if (standing.done) {
    const status = await getJson<Status>(`${url}/${standing.done}`);
    if (etag === saver.base.peek().etag) result.value = { etag, status };
  }
  if (standing.underWay && !watch.current.peek()) await track(etag, () => getJson(`${url}/${standing.underWay}`));
}

async function verify(): Promise<void> {
  if (!(await save())) return;
  const { etag } = saver.base.value;
  await track(etag, () => postJson(`${url}?${revisionOf(etag)}`, {})).catch((error) => say(explain(error), "refusal"));
}

export function Verification({ contract }: { contract: Contract }) {
  const { etag } = saver.base.value;
  // If this fails, the button is still there, and says why when it is pressed.
  useEffect(() => void catchUp(etag).catch(() => {}), [etag]);

  const job = watch.current.value;
  if (job)
    return (
      <JobProgress
        doing={job.phase === "starting" ? "Starting Isabelle" : "Isabelle is checking"}
        status={job}
        onCancel={() => watch.cancel()}
      />
    );

  const isProved = contract.verdict === "proved" && !isStale.value;
  const status = isProved && !isUnsaved.value && result.value?.etag === etag ? result.value.status : undefined;
  const own = status?.contracts?.find(({ name }) => name === contract.id);
  if (status && own?.isabelle === "verified") {
    return (
      <span class="progress" role="status">
        <span class="fading">
          {status.isabelle}, {((status.millis ?? 0) / 1000).toFixed(1)} s
        </span>
        <span class="verdict-badge" data-verdict="verified">
          <ShieldCheck size={14} aria-hidden="true" />
          Verified
        </span>
      </span>
    );
  }
  if (status?.state === "failed") {
    return (
      <Popover label="Isabelle could not run" icon={ShieldAlert} look="danger" corner="below-right">
        {() => (
          <div class="stack tight roomy">
            <p>{status.message}</p>
            <div class="buttons">
              <Button onClick={verify}>Try again</Button>
            </div>
          </div>
        )}
      </Popover>
    );
  }
  if (status && own && own.isabelle !== "skipped") {
    const isRejected = own.isabelle === "rejected";
    return (
      <Popover
        label={isRejected ? "Rejected by Isabelle" : "Isabelle timed out"}
        icon={ShieldAlert}
        look="danger"
        corner="below-right"
      >
        {() => (
          <div class="stack tight roomy">
            <p>
              {isRejected
                ? "Our kernel accepts this proof, but Isabelle does not. Do not rely on it until that is explained."
                : "Isabelle gave no answer within its limit. That says nothing against the proof."}
            </p>
            {own.problems.slice(0, 3).map(({ step, message }, index) => (
              <div key={index} class="group">
                <code class="formula">{message.slice(0, 300)}</code>
                {step && (
                  <Button onClick={() => show(thingOf({ kind: "step", id: step }, contract))}>Show {step}</Button>
                )}
              </div>
            ))}
            <div class="buttons">
              {!isRejected && <Button onClick={verify}>Try again</Button>}
              <a href={address(`${url}/${status.id}/log`)} target="_blank" rel="noreferrer">
                Isabelle's log
              </a>
            </div>
          </div>
        )}
      </Popover>
    );
  }
  if (missing.value) {
    return (
      <Popover label="Verify with Isabelle" icon={ShieldCheck} corner="below-right">
        {() => (
          <p class="roomy" role="alert">
            {missing.value}
          </p>
        )}
      </Popover>
    );
  }
  const title = isProved
    ? "Saves the model, then has Isabelle check its proofs"
    : "Isabelle confirms proofs that are complete";
  return (
    <Button icon={ShieldCheck} title={title} disabled={!isProved} onClick={verify}>
      Verify with Isabelle
    </Button>
  );
}
