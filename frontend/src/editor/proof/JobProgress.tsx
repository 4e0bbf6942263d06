import { Button } from "../controls/Button";
import type { JobStatus } from "./jobs";

export function JobProgress({
  doing,
  status,
  onCancel,
}: {
  doing: string;
  status: Partial<JobStatus>;
  onCancel(): void;
}) {
  const running = `${doing}…${status.progress ? ` ${status.progress}%` : ""}`;
  const place = (status.position ?? 1) > 1 ? `Number ${status.position} in the queue` : undefined;
  const waiting = status.state === "queued" ? (status.message ? "Trying again…" : place) : undefined;
  return (
    <span class="progress">
      <span class="spinner" />
      <span role="status" title={status.message}>
        {waiting ?? running}
      </span>
      <Button look="quiet" onClick={onCancel}>
        Cancel
      </Button>
    </span>
  );
}
