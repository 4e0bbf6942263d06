import { useSignal } from "@preact/signals";
import { CircleCheck, Keyboard, X } from "lucide-preact";
import { Button, IconButton } from "../controls/Button";
import { Problem, severityIcons } from "../controls/parts";
import { count, goalsOf, isError, thingAt } from "../outline";
import type { Diagnostic } from "../protocol";
import { isReviewOpen } from "../session/review";
import { checker, isDrawn, isLagging, isVerdictKnown, outline, show } from "../session/state";
import { editText } from "../text/follow";
import { isHelpOpen } from "./keys";
import { ReviewButton, ReviewDrawer } from "./ReviewDrawer";

const mostListed = 100;

export function StatusBar() {
  const isOpen = useSignal(false);
  const { diagnostics = [], text = "" } = checker.latest.value ?? {};
  const errors = diagnostics.filter(isError);
  const others = diagnostics.filter((diagnostic) => !isError(diagnostic));
  const warnings = others.filter(({ severity }) => severity === "warning");
  const goals = goalsOf(outline.value);
  const tally = [
    errors.length > 0 && count(errors.length, "error"),
    warnings.length > 0 && count(warnings.length, "warning"),
  ].filter(Boolean);
  const severity = errors.length > 0 ? "error" : warnings.length > 0 ? "warning" : undefined;
  return (
    <footer class="status">
      {isOpen.value && (
        <section class="drawer" aria-label="Problems">
          <header class="strip">
            <h2>Problems</h2>
            <IconButton icon={X} label="Close the problems" onClick={() => (isOpen.value = false)} />
          </header>
          <div class="drawer-body">
            {[...errors, ...others].slice(0, mostListed).map((diagnostic, index) => (
              <Problem key={index} diagnostic={diagnostic} source={text}>
                <Whereabouts diagnostic={diagnostic} />
              </Problem>
            ))}
            {diagnostics.length === 0 && <p class="hint">None. Every change is checked as you make it.</p>}
            {diagnostics.length > mostListed && <p class="hint">and {diagnostics.length - mostListed} more</p>}
          </div>
        </section>
      )}
      {isReviewOpen.value && <ReviewDrawer />}
      <div class="status-line" data-severity={severity}>
        <Button
          look="quiet"
          icon={severity ? severityIcons[severity] : CircleCheck}
          aria-expanded={isOpen.value}
          onClick={() => (isOpen.value = !isOpen.value)}
        >
          {tally.join(", ") || "No problems"}
        </Button>
        {goals.length > 0 && isVerdictKnown.value && (
          <span>
            {goals.filter(({ verdict }) => verdict === "proved").length} of {goals.length} proved
            {errors.length > 0 && goals.every(({ verdict }) => verdict === "proved") && ", but the model has errors"}
          </span>
        )}
        {isLagging.value && !checker.failure.value && <span>Checking…</span>}
        <span class="spacer" />
        <ReviewButton />
        <Button look="quiet" icon={Keyboard} title="?" onClick={() => (isHelpOpen.value = true)}>
          Keys
        </Button>
      </div>
    </footer>
  );
}

function Whereabouts({ diagnostic }: { diagnostic: Diagnostic }) {
  const thing = isDrawn.value ? thingAt(outline.value, diagnostic.span.from) : undefined;
  return (
    <>
      {thing && (
        <Button look="quiet" onClick={() => show(thing)}>
          Show {thing.contract ? `${thing.id} of ${thing.contract}` : thing.id}
        </Button>
      )}
      <Button look="quiet" onClick={() => editText(diagnostic.span)}>
        Line {diagnostic.line}
      </Button>
    </>
  );
}
