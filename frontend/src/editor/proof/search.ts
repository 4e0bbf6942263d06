import { signal } from "@preact/signals";
import { postJson } from "../../shared/http";
import type { Contract } from "../protocol";
import { explain, replaceText } from "../session/actions";
import { architecture, say, selection, text } from "../session/state";
import { type JobStatus, JobWatch } from "./jobs";

export interface Counterexample {
  summary: string;
  variables: { name: string; value: string }[];
  times: number[];
  rows: { component: string; port: string; cells: { time: number; text: string; role: string }[] }[];
  causes: { message: string }[];
  notes: string[];
  legend: string[];
}

interface Result {
  verdict: "proved" | "refuted" | "unknown" | "failed";
  reason?: string;
  source?: string;
  counterexample?: Counterexample;
  fixes: { cause: number; title: string; source: string }[];
  chart?: string;
}

interface Status extends JobStatus {
  result?: Result;
}

const url = `${architecture.api}/searches`;
export const searching = new JobWatch<Status>(url);
/** A run that breaks a contract of `source`. */
export const refutation = signal<{ contract: string; source: string; result: Result } | undefined>(undefined);

/** One search gives a proof or a counterexample. The two buttons differ in whether a proof that is found is written. */
export async function search(contract: Contract, wanted: "proof" | "counterexample"): Promise<void> {
  const source = text.current.peek();
  try {
    const status = await searching.follow(() => postJson(url, { contract: contract.id, source }));
    if (!status) return;
    const { result } = status;
    if (source !== text.current.peek()) {
      say("The model changed during the search, so its result was set aside.", "refusal");
    } else if (result?.counterexample) {
      refutation.value = { contract: contract.id, source, result };
    } else if (result?.verdict === "proved" && wanted === "counterexample") {
      say(`There is no counterexample: ${contract.id} holds. Finish proof writes down why.`);
    } else if (result?.verdict === "proved" && result.source !== undefined) {
      selection.value = [];
      replaceText(result.source, `finish the proof of ${contract.id}`);
      say("Found a proof.");
    } else {
      const reason = result?.reason
        ? `The search found neither a proof nor a counterexample: ${result.reason}.`
        : status.message;
      say(reason ?? "The search failed.", "refusal");
    }
  } catch (error) {
    say(explain(error), "refusal");
  }
}
