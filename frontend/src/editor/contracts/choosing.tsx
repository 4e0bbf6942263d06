// Choosing a contract: from a list where there is room for one, else from a drop-down.
import { Plus } from "lucide-preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { neighbour } from "../canvas/overlays";
import { Button } from "../controls/Button";
import { options, Select } from "../controls/fields";
import { FaultMark, VerdictBadge } from "../controls/parts";
import { Described, Words } from "../controls/words";
import { wholeSystem } from "../outline";
import type { Contract, Outline } from "../protocol";
import { outline } from "../session/state";
import { beginContract, newContract, openContract } from "./new-contract";
import { ownerOf, ownersIn } from "./owners";

/** The system's goals, then those of each subsystem, then what is assumed of each other type. */
function groupsIn(model: Outline): { title: string; note: string; contracts: Contract[] }[] {
  const kept = new Map<string | undefined, Contract[]>();
  for (const one of model.contracts) kept.set(ownerOf(one), [...(kept.get(ownerOf(one)) ?? []), one]);
  const types = ownersIn(model).toSorted((a, b) => Number(b.isLayer) - Number(a.isLayer));
  return [
    { title: wholeSystem, note: "", contracts: kept.get(undefined) ?? [] },
    ...types.map(({ id, isLayer, count }) => ({
      title: id,
      note: [isLayer && "subsystem", count > 1 && `× ${count.toLocaleString("en")}`].filter(Boolean).join(" "),
      contracts: kept.get(id) ?? [],
    })),
  ].filter(({ contracts }) => contracts.length > 0);
}

export function ContractList({ shown }: { shown: Contract | undefined }) {
  const list = useRef<HTMLElement>(null);
  const all = groupsIn(outline.value);
  const ids = all.flatMap(({ contracts }) => contracts.map(({ id }) => id));
  useLayoutEffect(() => {
    const current = list.current?.querySelector<HTMLElement>("[aria-current]");
    current?.scrollIntoView({ block: "nearest" });
    if (list.current?.matches(":focus-within")) current?.focus();
  }, [shown?.id]);
  // The list is one stop for Tab, however long it is.
  const onKeyDown = (event: KeyboardEvent) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const next = step && neighbour(ids, ids.indexOf(shown?.id ?? ""), step);
    if (!next) return;
    event.preventDefault();
    openContract(next);
  };
  if (ids.length === 0) return null;
  return (
    <nav class="contract-list" aria-label="Contracts" ref={list} onKeyDown={onKeyDown}>
      {all.map(({ title, note, contracts }) => (
        <div key={title}>
          <h2>
            <Words text={title} /> {note && <span class="muted">{note}</span>}
          </h2>
          {contracts.map(({ id, name, span, description }, index) => (
            <button
              key={index}
              type="button"
              class="list-item"
              aria-current={id === shown?.id ? "true" : undefined}
              tabIndex={id === (shown?.id ?? ids[0]) ? 0 : -1}
              onClick={() => openContract(id)}
            >
              <span class="list-main">
                <Words text={name} />
                <Described text={description} />
              </span>
              <FaultMark span={span} />
            </button>
          ))}
        </div>
      ))}
    </nav>
  );
}

export function ContractBar({ shown }: { shown?: Contract }) {
  const resume = () => beginContract(newContract.value?.component);
  return (
    <header class="strip contract-bar">
      <Select bare label="Contract" value={shown?.id ?? ""} onChange={(id) => (id ? openContract(id) : resume())}>
        {newContract.value && <option value="">New contract</option>}
        {groupsIn(outline.value).map(({ title, contracts }) => (
          <optgroup key={title} label={title}>
            {options(contracts.map(({ id }) => id))}
          </optgroup>
        ))}
      </Select>
      {shown?.verdict && <VerdictBadge verdict={shown.verdict} />}
      {!shown?.verdict && (
        <span class="hint fading">
          {shown ? "An assumption: proofs take it as given" : "Not in the model until you add it"}
        </span>
      )}
      <span class="spacer" />
      {shown && (
        <Button icon={Plus} onClick={() => (newContract.value ? resume() : beginContract(ownerOf(shown)))}>
          {newContract.value ? "Resume the new contract" : "New contract"}
        </Button>
      )}
    </header>
  );
}
