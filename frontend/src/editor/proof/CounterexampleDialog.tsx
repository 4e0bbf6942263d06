import { Lightbulb } from "lucide-preact";
import { useMemo } from "preact/hooks";
import { Canvas } from "../canvas/Canvas";
import { Stage } from "../canvas/stage";
import { Dialog } from "../controls/layers";
import { FixButton } from "../controls/parts";
import { Words } from "../controls/words";
import { listed } from "../outline";
import { replaceText } from "../session/actions";
import { outline, text } from "../session/state";
import { type Counterexample, refutation } from "./search";

export function CounterexampleDialog() {
  const shown = refutation.value;
  const stage = useMemo(() => new Stage({ readable: 0.7, anchor: "centre", hidesCaption: true }), [shown]);
  const run = shown?.result.counterexample;
  if (!run || shown.source !== text.current.value) return null;
  const { verdict, reason, fixes, chart } = shown.result;
  const isSure = verdict === "refuted";
  const legend = [...run.legend, ...recordsIn(run)];
  const close = () => (refutation.value = undefined);
  const apply = (title: string, source: string) => {
    close();
    replaceText(source, title);
  };
  return (
    <Dialog
      wide
      title={isSure ? `${shown.contract} does not hold` : `It is not known whether ${shown.contract} holds`}
      onClose={close}
    >
      {!isSure && (
        <p class="tentative" role="note">
          <strong>This run is tentative: the search had to leave something out.</strong>{" "}
          {reason && `${reason.charAt(0).toUpperCase()}${reason.slice(1)}.`}
        </p>
      )}
      <p>{run.summary}</p>
      <div class="problems">
        {run.causes.map(({ message }, index) => (
          <div key={message} class="problem">
            <Lightbulb size={15} aria-hidden="true" />
            <div>
              <p>{message}</p>
              <div class="buttons">
                {fixes
                  .filter(({ cause }) => cause === index)
                  .map(({ title, source }) => (
                    <FixButton key={title} title={title} onClick={() => apply(title, source)} />
                  ))}
              </div>
            </div>
          </div>
        ))}
        {run.notes.map((note) => (
          <p key={note} class="hint">
            {note}
          </p>
        ))}
      </div>
      <div class="run stack">
        {legend.length > 0 && (
          <ul class="hint" aria-label="How to read the values">
            {legend.map((sentence) => (
              <li key={sentence}>{sentence}</li>
            ))}
          </ul>
        )}
        {chart && <Canvas stage={stage} svg={chart} label="Chart of the run" />}
        <PortsOverTime run={run} />
      </div>
    </Dialog>
  );
}

/** A record's value does not name its fields. */
function recordsIn({ rows, variables }: Counterexample): string[] {
  const values = [
    ...rows.flatMap(({ cells }) => cells.map((cell) => cell.text)),
    ...variables.map(({ value }) => value),
  ];
  const made = new Set(values.flatMap((value) => value.match(/[\p{L}\p{M}\p{N}_]+(?=\()/gu) ?? []));
  return outline.value.dataTypes
    .flatMap(({ sorts }) => sorts)
    .filter(({ name, fields }) => fields.length > 0 && made.has(name))
    .map(
      ({ name, fields }) =>
        `${name}(…) gives ${listed(
          fields.map((field) => field.name),
          fields.length,
        )}.`,
    );
}

function PortsOverTime({ run }: { run: Counterexample }) {
  return (
    <section class="card scroll" aria-label="Ports over time" tabIndex={0}>
      <table>
        {run.variables.length > 0 && (
          <caption>With {run.variables.map(({ name, value }) => `${name} = ${value}`).join(", ")}</caption>
        )}
        <thead>
          <tr>
            <th scope="col">Port, at time</th>
            {run.times.map((time) => (
              <th key={time} scope="col">
                {time}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {run.rows.map(({ component, port, cells }) => (
            <tr key={`${component}.${port}`}>
              <th scope="row">
                <Words text={component ? `${component}.${port}` : port} />
              </th>
              {run.times.map((time) => {
                const cell = cells.find((candidate) => candidate.time === time);
                return (
                  <td key={time} data-role={cell?.role}>
                    <Words text={cell?.text ?? ""} />
                    {cell?.role === "violation" && <span class="visually-hidden">, which breaks the contract</span>}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
