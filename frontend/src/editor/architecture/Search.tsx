import { type Signal, useSignal } from "@preact/signals";
import { Search as Magnifier } from "lucide-preact";
import { useId } from "preact/hooks";
import { neighbour } from "../canvas/overlays";
import { portsOf, type Thing } from "../outline";
import type { Declared, Outline } from "../protocol";
import { layer, outline } from "../session/state";

const mostListed = 8;

/**
 * The open layer before the others, and in each components before ports. Every word of the query must occur in the name
 * or a component's type, and one in a port's own name.
 */
export function search(outline: Outline, open: string | undefined, query: string): Thing[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) return [];
  const all = (kind: Thing["kind"], layer: string | undefined, list: (Declared & { also?: string })[]) =>
    list
      .filter(({ id, also = "" }) => words.every((word) => `${id} ${also}`.toLowerCase().includes(word)))
      .filter(({ name, also = "" }) =>
        words.some((word) => word.includes(".") || `${name} ${also}`.toLowerCase().includes(word)),
      )
      .sort((a, b) => a.id.length - b.id.length)
      .map(({ id }) => ({ kind, id, layer }));
  return [outline, ...outline.subsystems]
    .sort((a, b) => Number(b.id === open) - Number(a.id === open))
    .flatMap((layer) => [
      ...all(
        "component",
        layer.id,
        layer.components.map((one) => ({ ...one, also: one.type })),
      ),
      ...all("port", layer.id, portsOf(layer)),
    ]);
}

export function Search({
  query,
  found,
  onPick,
}: {
  query: Signal<string>;
  found: Thing[];
  onPick(thing: Thing): void;
}) {
  const id = useId();
  const index = useSignal(0);
  const hasFocus = useSignal(false);
  const listed = found.slice(0, mostListed);
  const isOpen = hasFocus.value && query.value.trim() !== "";
  const pick = (thing: Thing | undefined) => {
    if (!thing) return;
    query.value = "";
    onPick(thing);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) index.value = neighbour([...listed.keys()], index.value, step) ?? 0;
    else if (event.key === "Enter") pick(listed[index.value]);
    else if (event.key === "Escape") query.value = "";
    else return;
    event.preventDefault();
  };
  return (
    <div class="search">
      <Magnifier size={15} aria-hidden="true" />
      <input
        type="text"
        role="combobox"
        aria-label="Find a component or port"
        placeholder="Find a component or port"
        autocomplete="off"
        spellcheck={false}
        data-own-undo
        aria-controls={id}
        aria-expanded={isOpen && listed.length > 0}
        aria-activedescendant={isOpen && listed.length > 0 ? `${id}-${index.value}` : undefined}
        value={query.value}
        onInput={(event) => {
          query.value = event.currentTarget.value;
          index.value = 0;
        }}
        onKeyDown={onKeyDown}
        onFocus={() => (hasFocus.value = true)}
        onBlur={() => (hasFocus.value = false)}
      />
      <div class="popover-panel choices" data-corner="below-left" hidden={!isOpen}>
        <div role="listbox" id={id} aria-label="Matches" hidden={listed.length === 0}>
          {listed.map((thing, at) => (
            <div
              key={`${thing.layer} ${thing.kind} ${thing.id}`}
              id={`${id}-${at}`}
              role="option"
              tabIndex={-1}
              class="list-item"
              aria-selected={at === index.value}
              onPointerDown={(event) => {
                event.preventDefault();
                pick(thing);
              }}
            >
              <span class="list-main">{thing.id}</span>
              <span class="list-aside">
                {thing.kind}
                {thing.layer !== layer.value.id && ` in ${thing.layer ?? outline.value.name}`}
              </span>
            </div>
          ))}
        </div>
        <p class="hint" role="status">
          {found.length === 0
            ? "Nothing has that name."
            : found.length > mostListed
              ? `and ${found.length - mostListed} more`
              : ""}
        </p>
      </div>
    </div>
  );
}
