import { useSignal } from "@preact/signals";
import { structuredPatch } from "diff";
import { useEffect, useMemo } from "preact/hooks";
import { getJson } from "../../shared/http";
import { Button } from "../controls/Button";
import { Dialog } from "../controls/layers";
import { count } from "../outline";
import { adoptMerge, save } from "../session/actions";
import type { Revision } from "../session/drafts";
import { type Choice, type Clash, isClash, merge, resolve } from "../session/merge";
import { numberOf } from "../session/saver";
import { architecture, isMerging, saver, say, text } from "../session/state";

const choices: [Choice, string][] = [
  ["theirs", "Keep theirs"],
  ["mine", "Keep mine"],
  ["both", "Keep both"],
];

export function MergeDialog({ theirs }: { theirs: Revision }) {
  const [base, mine] = [saver.base.value.text, text.current.value];
  const regions = useMemo(() => merge(base, mine, theirs.text), [base, mine, theirs]);
  const clashes = regions.filter(isClash);
  const chosen = useSignal(new Map<Clash, Choice>());
  const credit = useCredit(theirs);
  const isDecided = clashes.every((clash) => chosen.value.has(clash));

  const apply = () =>
    adoptMerge(
      resolve(regions, (clash) => chosen.value.get(clash) ?? "both"),
      theirs,
    );
  const applyAndSave = async () => {
    apply();
    if (await save()) say("Merged and saved.");
  };
  const footer = (
    <>
      <p class="hint">
        {isDecided
          ? "The merge can be undone. Their revision stays in the history."
          : "Choose what to keep at each clash."}
      </p>
      <Button disabled={!isDecided} onClick={apply}>
        Merge and keep editing
      </Button>
      <Button look="primary" disabled={!isDecided} onClick={applyAndSave}>
        Merge and save
      </Button>
    </>
  );

  return (
    <Dialog wide title="Someone else saved first" footer={footer} onClose={() => (isMerging.value = false)}>
      <p>
        {credit}{" "}
        {clashes.length === 0
          ? "You changed different lines, so a merge keeps all of their changes and all of yours."
          : `You both changed the same lines in ${count(clashes.length, "place")}. Everything else is kept from both sides.`}
      </p>
      {clashes.map((clash, index) => (
        <fieldset key={index} class="clash">
          <legend>Clash {index + 1}</legend>
          <div class="sides">
            <Side title="Theirs" lines={clash.theirs} isDropped={chosen.value.get(clash) === "mine"} />
            <Side title="Mine" lines={clash.mine} isDropped={chosen.value.get(clash) === "theirs"} />
          </div>
          <div class="buttons">
            {choices.map(([choice, label]) => (
              <label key={choice} class="check">
                <input
                  type="radio"
                  name={`clash-${index}`}
                  checked={chosen.value.get(clash) === choice}
                  onChange={() => (chosen.value = new Map(chosen.value).set(clash, choice))}
                />
                {label}
              </label>
            ))}
          </div>
        </fieldset>
      ))}
      <div class="sides">
        <Difference title="Their changes" before={base} after={theirs.text} />
        <Difference title="My changes" before={base} after={mine} />
      </div>
    </Dialog>
  );
}

/** Who saved the revision. The merge does not wait for it. */
function useCredit({ etag }: Revision): string {
  const credit = useSignal("");
  useEffect(() => {
    const name = async () => {
      const { items } = await getJson<{ items: { number: number; author: string; message: string }[] }>(
        `${architecture.api}/revisions`,
      );
      const saved = items.find(({ number }) => number === numberOf(etag));
      credit.value = saved
        ? `${saved.author} saved revision ${saved.number}${saved.message && `, “${saved.message}”`}.`
        : "";
    };
    name().catch(() => {});
  }, [etag]);
  return credit.value;
}

function Side({ title, lines, isDropped }: { title: string; lines: string[]; isDropped: boolean }) {
  return (
    <div>
      <h3>{title}</h3>
      <pre class="lines" data-dropped={isDropped ? "" : undefined}>
        {lines.length > 0 ? lines.map((line, index) => <span key={index}>{line}</span>) : <span>(deleted)</span>}
      </pre>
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
