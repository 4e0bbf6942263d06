// Follows the verifications and searches that a page shows as under way, and reloads the page when one ends.

import { address } from "../shared/http";

interface Job {
  state: "queued" | "running" | "done" | "failed" | "cancelled";
  position?: number;
  phase?: string;
  progress: number;
  message?: string;
}

const phases: Record<string, string> = {
  waiting: "Waiting until Isabelle is free",
  checking: "Isabelle is checking the proofs",
};

function describe(job: Job): string {
  if (job.state === "queued") return job.position === 1 ? "Next in the queue" : `Number ${job.position} in the queue`;
  const phase = job.phase ?? "running";
  return `${phases[phase] ?? phase.charAt(0).toUpperCase() + phase.slice(1)}…`;
}

function show(panel: HTMLElement, status: string, job?: Job): void {
  const words = panel.querySelector("[role=status]");
  // A screen reader would repeat words that are set again.
  if (words && words.textContent !== status) words.textContent = status;
  const bar = panel.querySelector("progress");
  if (job?.progress) bar?.setAttribute("value", String(job.progress));
  else bar?.removeAttribute("value");
  const message = panel.querySelector<HTMLElement>("[data-message]");
  if (message) {
    message.textContent = job?.message ?? "";
    message.hidden = !job?.message;
  }
}

async function follow(panel: HTMLElement, path: string): Promise<void> {
  for (let pause = 200; ; pause = Math.min(pause + 50, 1500)) {
    const answer = await fetch(address(path)).catch(() => undefined);
    // The page knows what to do about an expired login or a job that is gone.
    if (answer && !answer.ok && answer.status < 500) return location.reload();
    const job: Job | undefined = answer?.ok ? await answer.json().catch(() => undefined) : undefined;
    if (job && job.state !== "queued" && job.state !== "running") return location.reload();
    show(panel, job ? describe(job) : "The server does not answer. This goes on when it is back.", job);
    await new Promise((resume) => setTimeout(resume, pause));
  }
}

for (const panel of document.querySelectorAll<HTMLElement>("[data-job]")) {
  void follow(panel, panel.dataset.job ?? "");
}
