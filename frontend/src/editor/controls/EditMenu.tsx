import { Ellipsis } from "lucide-preact";
import { editCommands } from "../session/clipboard";
import { isStale } from "../session/state";
import { Popover } from "./layers";

export function EditMenu() {
  return (
    <Popover look="icon" icon={Ellipsis} label="Select, copy and paste" corner="below-right" disabled={isStale.value}>
      {(close) => <Commands onDone={close} />}
    </Popover>
  );
}

function Commands({ onDone }: { onDone(): void }) {
  return (
    <ul class="list choices edit-menu">
      {editCommands().map(({ key, title, isPossible, run }) => (
        <li key={key}>
          <button
            type="button"
            class="list-item"
            disabled={!isPossible}
            onClick={() => {
              onDone();
              run();
            }}
          >
            <span class="list-main">{title}</span>
            <span class="list-aside">Ctrl+{key.toUpperCase()}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}
