// What stands between the user and a checked, saved model, and the way out.

import { CloudOff, FileWarning, GitMerge, KeyRound, type LucideIcon, TriangleAlert } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";
import { address } from "../../shared/http";
import { Button } from "../controls/Button";
import { isFormFaulty } from "../controls/faults";
import { isError } from "../outline";
import { save } from "../session/actions";
import { architecture, checker, drafts, isMerging, isStale, isUnsaved, notice, place, saver } from "../session/state";
import { editText } from "../text/follow";
import { downloadModel } from "./TopBar";

function Banner({ icon: Icon, children }: { icon: LucideIcon; children: ComponentChildren }) {
  return (
    <div class="banner" role="alert">
      <Icon size={16} aria-hidden="true" />
      {children}
    </div>
  );
}

export function Banners() {
  const failedSave = isUnsaved.value ? saver.failure.value : undefined;
  const failure = checker.failure.value ?? failedSave;
  const kept = drafts.isSafe.value ? "Your work is kept in this browser." : "";
  const retry = (
    <Button onClick={() => Promise.all([checker.ask(), failedSave && save()])}>
      {failedSave ? "Save again" : "Try now"}
    </Button>
  );
  const next = new URLSearchParams({ next: `${architecture.page}/edit${location.hash}` });
  return (
    <>
      {failure?.status === 401 ? (
        <Banner icon={KeyRound}>
          <p>Your login has expired. {kept}</p>
          <a class="button" href={address(`/login?${next}`)}>
            Sign in again
          </a>
          {failedSave && retry}
        </Banner>
      ) : (
        failure && (
          <Banner icon={failure.isTransient ? CloudOff : TriangleAlert}>
            <p>
              {failedSave && "Not saved. "}
              {failure.message} {kept}
            </p>
            {retry}
            <Button onClick={downloadModel}>Download the model</Button>
          </Banner>
        )
      )}
      {!drafts.isSafe.value && (
        <Banner icon={TriangleAlert}>
          <p>This browser refuses to keep a draft. Save before you close the tab.</p>
        </Banner>
      )}
      {saver.newer.value && (
        <Banner icon={GitMerge}>
          <p>A newer revision was saved while you were editing.</p>
          <Button onClick={() => (isMerging.value = true)}>Compare and merge</Button>
        </Banner>
      )}
    </>
  );
}

/** Lies over the picture, so that typing through a syntax error moves nothing. */
export function StaleMark() {
  const { syntaxError, diagnostics = [] } = checker.latest.value ?? {};
  const first = diagnostics.find(({ code }) => code === "syntax") ?? diagnostics.find(isError);
  return (
    <div class="stale-mark" role="status">
      <FileWarning size={15} aria-hidden="true" />
      <span>
        <strong>Stale picture.</strong>{" "}
        {syntaxError ? "The text has a syntax error." : "The text has not been checked."}
      </span>
      {syntaxError && first && <Button onClick={() => editText(first.span)}>Go to line {first.line}</Button>}
    </div>
  );
}

export function FaultyFormMark() {
  if (!isFormFaulty.value || isStale.value || place.value.view === "types") return null;
  return (
    <div class="stale-mark" role="status">
      <FileWarning size={15} aria-hidden="true" />
      <span>
        <strong>Stale picture.</strong> It lacks what you typed, since the form has a mistake.
      </span>
    </div>
  );
}

export function Notice() {
  const shown = notice.value;
  useEffect(() => {
    const timer = shown && setTimeout(() => (notice.value = undefined), 3000 + 50 * shown.text.length);
    return () => clearTimeout(timer);
  }, [shown]);
  return (
    <div class="toasts" role="status" aria-label="Notice">
      {shown && (
        <p class="toast" data-tone={shown.tone}>
          {shown.text}
        </p>
      )}
    </div>
  );
}
