// Choosing a contract: from a list where there is room for one, else from a drop-down.
import { Plus } from "lucide-preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { neighbour } from "../canvas/overlays";
import { Button } from "../controls/Button";
import { options, Select } from "../controls/fields";
import { FaultMark, VerdictBadge } from "../controls/parts";
import { Words } from "../controls/words";
import { byOwner } from "../outline";
import type { Contract } from "../protocol";
import { outline } from "../session/state";
import { beginContract, newContract, openContract } from "./new-contract";

export function ContractList({ shown }: { shown: Contract | undefined }) {
  const list = useRef<HTMLElement>(null);
  const all = byOwner(outline.value.contracts);
  const ids = all.flatMap(([, contracts]) => contracts.map(({ id }) => id));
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
      {all.map(([owner, contracts]) => (
        <div key={owner}>
          <h2>
            <Words text={owner} />
          </h2>
          {contracts.map(({ id, name, span }, index) => (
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
        {byOwner(outline.value.contracts).map(([owner, contracts]) => (
          <optgroup key={owner} label={owner}>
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
        <Button icon={Plus} onClick={() => (newContract.value ? resume() : beginContract(shown.component))}>
          {newContract.value ? "Resume the new contract" : "New contract"}
        </Button>
      )}
    </header>
  );
}
