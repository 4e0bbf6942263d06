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
  return (
    <span class="progress">
      <span class="spinner" />
      <span role="status">
        {status.state === "queued" && (status.position ?? 1) > 1 ? `Number ${status.position} in the queue` : running}
      </span>
      <Button look="quiet" onClick={onCancel}>
        Cancel
      </Button>
    </span>
  );
}
