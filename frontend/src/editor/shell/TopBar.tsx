import { useSignal } from "@preact/signals";
import {
  Boxes,
  ChevronDown,
  Code,
  Download,
  type LucideIcon,
  Redo2,
  Route,
  ScrollText,
  Shapes,
  Undo2,
} from "lucide-preact";
import { address } from "../../shared/http";
import { Button, IconButton } from "../controls/Button";
import { Form, Input } from "../controls/fields";
import { Popover } from "../controls/layers";
import { Row } from "../controls/parts";
import { server } from "../protocol";
import { explain, replaceText, save } from "../session/actions";
import { type View, views } from "../session/place";
import {
  architecture,
  contract,
  drafts,
  goTo,
  isTextOpen,
  isUnsaved,
  picture,
  place,
  saver,
  say,
  svg,
  text,
  trail,
} from "../session/state";
import { LapseWarning } from "./ReviewDrawer";

const tabs: Record<View, { icon: LucideIcon; title: string }> = {
  architecture: { icon: Boxes, title: "Architecture" },
  types: { icon: Shapes, title: "Data types" },
  contracts: { icon: ScrollText, title: "Contracts" },
  proof: { icon: Route, title: "Proof" },
};

export function openView(view: View): void {
  goTo({ view, contract: contract.value?.id ?? place.value.contract, trail: trail.value });
}

export function TopBar() {
  return (
    <header class="top-bar">
      <div class="top-start">
        <a href={address("/")} aria-label="All architectures" title="All architectures">
          <img src={address("/assets/mark.svg")} alt="" width="24" height="24" />
        </a>
        <h1>
          <a href={address(architecture.page)} title="Leave the editor; unsaved work stays as a draft">
            {architecture.name}
          </a>
        </h1>
        <SaveState />
        <LapseWarning />
      </div>
      <nav aria-label="Views">
        {views.map((view, index) => {
          const { icon: Icon, title } = tabs[view];
          return (
            <button
              key={view}
              type="button"
              class="tab"
              title={`Alt+${index + 1}`}
              aria-current={place.value.view === view ? "page" : undefined}
              onClick={() => openView(view)}
            >
              <Icon size={15} aria-hidden="true" />
              {title}
            </button>
          );
        })}
      </nav>
      <div class="top-end">
        <Button
          look="quiet"
          icon={Code}
          title="Show the text beside the picture (Alt+5)"
          aria-pressed={isTextOpen.value}
          onClick={() => (isTextOpen.value = !isTextOpen.value)}
        >
          Text
        </Button>
        <span class="divider" />
        <IconButton
          icon={Undo2}
          label="Undo"
          keys="Ctrl+Z"
          disabled={!text.canUndo.value}
          onClick={() => text.undo()}
        />
        <IconButton
          icon={Redo2}
          label="Redo"
          keys="Ctrl+Shift+Z"
          disabled={!text.canRedo.value}
          onClick={() => text.redo()}
        />
        <Popover look="icon" icon={Download} label="Download" corner="below-right">
          {(close) => <Downloads onDone={close} />}
        </Popover>
        <div class="split-button">
          <Button look="primary" title="Ctrl+S" disabled={!isUnsaved.value} onClick={() => save()}>
            Save
          </Button>
          <Popover
            look="icon"
            icon={ChevronDown}
            label="Save with a note, or discard"
            corner="below-right"
            disabled={!isUnsaved.value}
          >
            {(close) => <SaveWithNote onDone={close} />}
          </Popover>
        </div>
      </div>
    </header>
  );
}

function SaveState() {
  const unsaved = drafts.isSafe.value ? "Unsaved draft" : "Unsaved";
  const title = isUnsaved.value && drafts.isSafe.value ? "Kept in this browser until you save" : undefined;
  return (
    <span
      class="save-state"
      role="status"
      aria-label="Save state"
      title={title}
      data-unsaved={isUnsaved.value ? "" : undefined}
    >
      {saver.isSaving.value ? "Saving…" : isUnsaved.value ? unsaved : saver.newer.value ? "Not the newest" : "Saved"}
    </span>
  );
}

function SaveWithNote({ onDone }: { onDone(): void }) {
  const note = useSignal(saver.note);
  const discard = () => {
    replaceText(saver.base.value.text, "discard the draft");
    saver.note = "";
    say("Back to the saved text. Undo brings the draft back.");
    onDone();
  };
  const submit = async () => {
    const isSaved = await save(note.value.trim());
    if (isSaved || !saver.failure.value) onDone();
    return saver.failure.value?.message;
  };
  return (
    <Form label="Save with a note" class="stack tight roomy" onSubmit={submit}>
      <Input
        isProse
        label="What changed, for the history"
        value={note.value}
        onInput={(typed) => (note.value = typed)}
      />
      <div class="buttons">
        <Button submit look="primary">
          Save revision
        </Button>
        <span class="spacer" />
        <Button look="danger" onClick={discard}>
          Discard the draft
        </Button>
      </div>
    </Form>
  );
}

function Downloads({ onDone }: { onDone(): void }) {
  const drawn = svg.value;
  const run = (action: () => void) => () => {
    action();
    onDone();
  };
  const theory = () =>
    server.theory(text.current.value).then(
      (file) => download(file.name, file.text, "text/plain"),
      (error) => say(explain(error), "refusal"),
    );
  return (
    <ul class="list choices">
      <Row aside=".pmodel" onClick={run(downloadModel)}>
        Model
      </Row>
      {drawn && (
        <Row
          aside=".svg"
          onClick={run(() => download(`${picture.value.contract ?? architecture.name}.svg`, drawn, "image/svg+xml"))}
        >
          {picture.value.kind === "diagram" ? "This diagram" : "This chart"}
        </Row>
      )}
      <Row aside=".thy" onClick={run(theory)}>
        Isabelle theory
      </Row>
    </ul>
  );
}

export function downloadModel(): void {
  download(`${architecture.name}.pmodel`, saver.withOwnLineEnds(text.current.value), "text/plain");
}

function download(name: string, content: string, type: string): void {
  const href = URL.createObjectURL(new Blob([content], { type: `${type};charset=utf-8` }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
