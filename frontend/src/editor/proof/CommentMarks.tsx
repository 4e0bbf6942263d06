import { MessageSquare } from "lucide-preact";
import { positioned } from "../canvas/overlays";
import type { Stage } from "../canvas/stage";
import { count } from "../outline";
import type { Contract } from "../protocol";
import { isReviewOpen, review } from "../session/review";

/** Marks the steps of a chart that have open threads. */
export function CommentMarks({ stage, contract }: { stage: Stage; contract: Contract }) {
  const steps = (review.value?.threads ?? []).flatMap(
    ({ thread }) => (thread.contract === contract.id && !thread.outdated && thread.step) || [],
  );
  return (
    <>
      {[...new Set(steps)].map((step) => {
        const part = stage.find("step", step);
        if (!part) return null;
        const { x, y, width } = stage.inFrame(stage.shapeOf(part));
        const threads = steps.filter((other) => other === step).length;
        return (
          <button
            key={step}
            type="button"
            class="caution comment-mark"
            style={positioned({ x: x + width, y })}
            aria-label={`${count(threads, "open thread")} on step ${step}`}
            onClick={() => (isReviewOpen.value = true)}
          >
            <MessageSquare size={12} aria-hidden="true" />
            {threads}
          </button>
        );
      })}
    </>
  );
}
