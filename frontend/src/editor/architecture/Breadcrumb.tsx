import { ChevronRight } from "lucide-preact";
import { byId, count } from "../outline";
import { outline, trail } from "../session/state";
import { leave } from "./navigation";

/** The way from the system down to the open subsystem. */
export function Breadcrumb() {
  const open = byId(outline.value.types, trail.value.at(-1));
  if (!open) return null;
  return (
    <nav class="breadcrumb" aria-label="Layers">
      <ol>
        {[outline.value.name, ...trail.value.slice(0, -1)].map((name, depth) => (
          <li key={depth}>
            <button type="button" class="quiet" onClick={() => leave(depth)}>
              {name}
            </button>
            <ChevronRight size={14} aria-hidden="true" />
          </li>
        ))}
        <li aria-current="location">{open.id}</li>
      </ol>
      {open.count !== 1 && (
        <span class="hint fading">
          {open.count === 0
            ? "The system does not use this type"
            : `A change here changes ${count(open.count, "component")}`}
        </span>
      )}
    </nav>
  );
}
