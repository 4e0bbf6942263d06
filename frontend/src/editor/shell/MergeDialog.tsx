import { signal, useSignal } from "@preact/signals";
import { structuredPatch } from "diff";
import { useEffect, useId, useMemo, useRef } from "preact/hooks";
import type { Revision } from "../../shared/drafts";
import { Button } from "../controls/Button";
import { Dialog } from "../controls/layers";
import { count } from "../outline";
import { explain, save } from "../session/actions";
import { adopt, askMerge, type Choice, type Choices, type Clash, type Merge, type MergeAnswer } from "../session/merge";
import { numberOf } from "../session/saver";
import { isMerging, saver, say, text } from "../session/state";

const sides: Choice[] = ["theirs", "mine", "both"];
const mostErrors = 5;

export function MergeDialog({ theirs }: { theirs: Revision }) {
  const [base, mine] = [saver.base.value.text, text.current.value];
  // A choice is about one clash of these very texts.
  const choices = useMemo(() => signal<Choices>({}), [base, mine, theirs]);
  const { answer, isCurrent, failure, retry } = useMerge(base, mine, theirs, choices.value);
  const merge = answer?.merge;
  const merged = isCurrent ? merge?.text : undefined;
  const isFaulty = merged !== undefined && merge !== undefined && (merge.syntaxError || merge.errors.length > 0);

  const apply = () => merged !== undefined && adopt(merged, theirs);
  const applyAndSave = async () => {
    apply();
    if (await save()) say("Merged and saved.");
  };
  const footer = (
    <>
      <p class="hint">
        {merge && merge.text === undefined
          ? "Choose what to keep at each clash."
          : "The merge can be undone. Their revision stays in the history."}
      </p>
      <Button look={isFaulty ? "primary" : undefined} disabled={merged === undefined} onClick={apply}>
        Merge and keep editing
      </Button>
      <Button
        look={isFaulty ? undefined : "primary"}
        disabled={merged === undefined || merge?.syntaxError}
        onClick={applyAndSave}
      >
        {isFaulty && !merge.syntaxError ? "Merge and save with errors" : "Merge and save"}
      </Button>
    </>
  );

  return (
    <Dialog wide title="Someone else saved first" footer={footer} onClose={() => (isMerging.value = false)}>
      {failure && (
        <div class="buttons" role="alert">
          <p class="refusal">{failure}</p>
          <Button onClick={retry}>Try again</Button>
        </div>
      )}
      {!answer && !failure && <p class="hint">Comparing…</p>}
      {answer && (
        <p>
          {answer.author} saved revision {numberOf(theirs.etag)}
          {answer.message && `, “${answer.message}”`}. {summaryOf(answer.merge)}
        </p>
      )}
      {merge?.clashes.map((clash, index) => (
        <Question
          key={index}
          clash={clash}
          choice={choices.value[index]}
          onChoose={(choice) => (choices.value = { ...choices.value, [index]: choice })}
        />
      ))}
      {isFaulty && <Errors merge={merge} />}
      <div class="sides">
        <Difference title="Their changes" before={base} after={theirs.text} />
        <Difference title="My changes" before={base} after={mine} />
      </div>
    </Dialog>
  );
}

/** The last answer stays while the next is awaited, so that the questions do not jump. */
function useMerge(base: string, mine: string, theirs: Revision, choices: Choices) {
  const last = useSignal<{ choices: Choices; answer: MergeAnswer } | undefined>(undefined);
  const failure = useSignal<string | undefined>(undefined);
  const attempt = useSignal(0);
  useEffect(() => {
    let isWanted = true;
    failure.value = undefined;
    askMerge(base, mine, theirs, choices).then(
      (answer) => {
        if (isWanted) last.value = { choices, answer };
      },
      (error) => {
        if (isWanted) failure.value = explain(error);
      },
    );
    return () => {
      isWanted = false;
    };
  }, [base, mine, theirs, choices, attempt.value]);
  return {
    answer: last.value?.answer,
    isCurrent: last.value?.choices === choices,
    failure: failure.value,
    retry: () => attempt.value++,
  };
}

function summaryOf({ clashes, byLine }: Merge): string {
  const how = byLine ? "One of the texts has a syntax error, so they are compared line by line. " : "";
  return clashes.length === 0
    ? `${how}Your changes do not clash, so a merge keeps all of theirs and all of yours.`
    : `${how}Your changes clash in ${count(clashes.length, "place")}. Everything else is kept from both sides.`;
}

function Question({ clash, choice, onChoose }: { clash: Clash; choice?: Choice; onChoose(choice: Choice): void }) {
  const name = useId();
  return (
    <fieldset class="clash">
      <legend>{clash.title}</legend>
      <div class="sides">
        {sides.map((side) => {
          const passage = clash[side];
          return (
            passage !== undefined && (
              <div key={side}>
                <label class="check">
                  <input type="radio" name={name} checked={choice === side} onChange={() => onChoose(side)} />
                  Keep {side}
                </label>
                <pre class="lines" data-dropped={choice && choice !== side ? "" : undefined}>
                  {(passage || "(deleted)").split("\n").map((line, index) => (
                    <span key={index}>{line}</span>
                  ))}
                </pre>
              </div>
            )
          );
        })}
      </div>
    </fieldset>
  );
}

function Errors({ merge: { syntaxError, errors } }: { merge: Merge }) {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => void box.current?.scrollIntoView({ block: "nearest" }), []);
  return (
    <div class="notice bad" role="alert" ref={box}>
      <strong>
        {syntaxError
          ? "The merged text has a syntax error. Mend it in the editor before you save."
          : `Together, the changes bring ${count(errors.length, "error")} that neither side had.`}
      </strong>
      {errors.slice(0, mostErrors).map(({ line, message }, index) => (
        <p key={index}>
          Line {line}: {message}
        </p>
      ))}
      {errors.length > mostErrors && <p>and {errors.length - mostErrors} more</p>}
    </div>
  );
}

function Difference({ title, before, after }: { title: string; before: string; after: string }) {
  const hunks = useMemo(
    () => structuredPatch("", "", before, after, "", "", { context: 2, timeout: 2000 })?.hunks,
    [before, after],
  );
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      {!hunks && <p class="hint">Too many to list.</p>}
      {hunks?.length === 0 && <p class="hint">None.</p>}
      {hunks?.map(({ newStart, lines }) => (
        <pre key={newStart} class="lines">
          <span class="lines-head">Line {newStart}</span>
          {lines.map((line, index) => {
            const Tag = ({ "+": "ins", "-": "del" } as const)[line.charAt(0)] ?? "span";
            return !line.startsWith("\\") && <Tag key={index}>{line.slice(1)}</Tag>;
          })}
        </pre>
      ))}
    </section>
  );
}
