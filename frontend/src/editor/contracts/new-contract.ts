// A contract that is still being filled in. It enters the text only when it is complete.
import { batch, effect, signal } from "@preact/signals";
import { newContractKey } from "../../shared/drafts";
import { attempt } from "../../shared/storage";
import { focusPanel } from "../controls/parts";
import type { ContractParts } from "../protocol";
import { architecture, goTo, place } from "../session/state";

const key = newContractKey(architecture.username, architecture.id);

export const newContract = signal<ContractParts | undefined>(
  attempt(() => JSON.parse(localStorage.getItem(key) ?? "")),
);
/** Looking at another contract puts the unfinished one aside. */
export const isComposing = signal(newContract.peek() !== undefined);

effect(() => {
  const parts = newContract.value;
  attempt(() => (parts ? localStorage.setItem(key, JSON.stringify(parts)) : localStorage.removeItem(key)));
});

export function beginContract(component?: string): void {
  const blank = {
    name: "",
    lemma: false,
    variables: [],
    triggers: [{ label: "t1", formula: "", from: 0, to: 0 }],
    guarantee: "",
    duration: 1,
  };
  batch(() => {
    newContract.value = { ...(newContract.value ?? blank), component };
    isComposing.value = true;
    goTo({ ...place.value, view: "contracts" });
  });
  focusPanel("input");
}

export function endContract(): void {
  batch(() => {
    newContract.value = undefined;
    isComposing.value = false;
  });
}

export function openContract(id: string): void {
  batch(() => {
    isComposing.value = false;
    goTo({ view: "contracts", contract: id });
  });
}

export function idOf({ component, name }: ContractParts): string {
  return component ? `${component}.${name.trim()}` : name.trim();
}
