// Searches and runs of Isabelle are jobs on the server: they queue, report progress and can be cancelled.
import { signal } from "@preact/signals";
import { getJson, HttpFailure, request } from "../../shared/http";

export interface JobStatus {
  id: string;
  state: "queued" | "running" | "done" | "failed" | "cancelled";
  position?: number;
  phase?: string;
  progress: number;
  message?: string;
}

/** Follows one job at a time. `current` is undefined when there is none. */
export class JobWatch<Status extends JobStatus> {
  readonly current = signal<Partial<JobStatus> | undefined>(undefined);
  private isCancelled = false;

  constructor(private readonly url: string) {}

  /** The job as it ended, or undefined if it was cancelled. An outage in between is waited out. */
  async follow(begin: () => Promise<Status>): Promise<Status | undefined> {
    this.isCancelled = false;
    this.current.value = {};
    try {
      let status = await begin();
      const address = `${this.url}/${status.id}`;
      for (
        let pauseMs = 40;
        status.state === "queued" || status.state === "running";
        pauseMs = Math.min(500, pauseMs * 1.5)
      ) {
        this.current.value = status;
        await new Promise((resolve) => setTimeout(resolve, pauseMs));
        if (this.isCancelled) {
          await request(address, { method: "DELETE" });
          return undefined;
        }
        status = await getJson<Status>(address).catch((error) => {
          if (error instanceof HttpFailure && error.isTransient) return status;
          throw error;
        });
      }
      return this.isCancelled || status.state === "cancelled" ? undefined : status;
    } finally {
      this.current.value = undefined;
    }
  }

  cancel(): void {
    this.isCancelled = true;
  }
}
