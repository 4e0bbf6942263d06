import { signal } from "@preact/signals";
import { GraduationCap, X } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { IconButton } from "../controls/Button";
import { byId } from "../outline";
import { contract, isUnsaved, outline, place, selection } from "../session/state";

/** The guide goes with the model that `POST /editor/guide` creates. It stays in the address, so a reload keeps it. */
export const isGuiding = signal(new URLSearchParams(location.search).has("guide"));

interface Lesson {
  title: string;
  body: ComponentChildren;
  isDone: boolean;
}

/** Each lesson is done when the model says so, however the user got there. An undo goes back a lesson. */
function lessons(): Lesson[] {
  const goal = byId(outline.value.contracts, "stopsAtDanger");
  const uses = (component: string) =>
    goal?.steps.some(({ rationale }) => rationale.startsWith(`${component}.`)) === true;
  const isProved = goal?.verdict === "proved";
  const isInProof = place.value.view === "proof";
  return [
    {
      title: "Connect the brake",
      body: (
        <>
          This train must brake when a signal shows Stop, but one wire is missing. In the <b>Architecture</b> view, drag
          from the output <b>demand</b> of Supervisor to the input <b>demand</b> of Brake.
        </>
      ),
      isDone: byId(outline.value.connections, "Brake.demand") !== undefined,
    },
    {
      title: "Open the proof",
      body: (
        <>
          The system promises: Stop now, brakes on 6 time units later. Choose <b>Proof</b> at the top to show that it
          follows.
        </>
      ),
      isDone: isInProof || isProved,
    },
    {
      title: "Start from what is given",
      body: (
        <>
          Time runs down the chart. Click the trigger <b>stop</b> at time 0. The panel then lists the contracts that can
          fire from it.
        </>
      ),
      isDone: selection.value.some(({ kind }) => kind === "trigger") || uses("Reader"),
    },
    {
      title: "Draw the first step",
      body: (
        <>
          Drag the round <b>+</b> onto the lifeline of <b>Reader</b>, or choose Reader.seesStop in the panel. The step's
          time and state are filled in and checked.
        </>
      ),
      isDone: uses("Reader"),
    },
    {
      title: "Follow the connection",
      body: (
        <>
          The danger is known at time 1. Drag the <b>+</b> of your step onto <b>Supervisor</b>, whose dashed lifeline
          waits at the right.
        </>
      ),
      isDone: uses("Supervisor"),
    },
    {
      title: "Reach the goal",
      body: (
        <>
          Drag from the new step onto <b>Brake</b>. The line above the chart says what is still to show.
        </>
      ),
      isDone: isProved,
    },
    {
      title: "Proved",
      body: (
        <>
          In every run in which the components keep their contracts, the train brakes in time. Press <b>Save</b> to keep
          the proof.
        </>
      ),
      isDone: !isUnsaved.value,
    },
    {
      title: "That was your first proof",
      body: (
        <>
          Now try to break it: drag a step down the time axis, read why it fails, and take the fix. <b>Text</b> shows
          what you have written without typing.
        </>
      ),
      isDone: false,
    },
  ];
}

const mending = {
  title: "A step is faulty",
  body: "The note at the step says why. Press its fix, or undo with Ctrl+Z.",
};

export function Guide() {
  const all = lessons();
  const index = all.findIndex(({ isDone }) => !isDone);
  const isFaulty = place.value.view === "proof" && contract.value?.verdict === "failed";
  const lesson = isFaulty ? mending : all[index];
  const end = () => {
    isGuiding.value = false;
    history.replaceState(null, "", location.pathname + location.hash);
  };
  return (
    <section class="guide" aria-label="Guided first proof">
      <GraduationCap size={20} aria-hidden="true" />
      <p aria-live="polite">
        <strong>{lesson?.title}.</strong> {lesson?.body}
      </p>
      <span class="guide-progress">
        {index + 1} of {all.length}
        <progress value={index + 1} max={all.length} aria-label="Progress of the guide" />
      </span>
      <IconButton icon={X} label="End the guide" onClick={end} />
    </section>
  );
}
