import { useSignal } from "@preact/signals";
import { Plus, X } from "lucide-preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { Button, IconButton } from "../controls/Button";
import { Input, Refused } from "../controls/fields";
import { byId, freshName } from "../outline";
import { type Compared, type Contract, type Edit, type Outline, server, type Variable } from "../protocol";
import { perform, propose, type Refusal } from "../session/actions";
import { outline } from "../session/state";
import { qualifiersIn } from "./owners";
import { partsOf, putContract } from "./parts";
import { type Scope, scopeInProof, undeclaredAmong } from "./scope";

interface Props {
  condition: string;
  scope: Scope;
  onDeclare(variable: Variable): void;
}

/** Offered, never done unasked: a misspelt value taken for a variable would change what the contract says. */
export function Declare({ condition, scope, onDeclare }: Props) {
  const compared = useSignal<Compared[]>([]);
  const asked = useSignal<string | undefined>(undefined);
  useEffect(() => {
    let isCurrent = true;
    const ask = async () => {
      // An outage is told by the check that the same typing asks for.
      const answer = condition.trim() ? await server.compared(condition).catch(() => []) : [];
      if (isCurrent) compared.value = answer;
    };
    const timer = setTimeout(ask, 40);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [condition]);
  return undeclaredAmong(compared.value, scope).map((wanted) =>
    wanted.name === asked.value ? (
      <NewConstant key={wanted.name} wanted={wanted} onEnd={() => (asked.value = undefined)} />
    ) : (
      <div key={wanted.name} class="buttons">
        <Button icon={Plus} onClick={() => onDeclare(wanted)}>
          Declare {wanted.name} as any {wanted.sort}
        </Button>
        <Button icon={Plus} onClick={() => (asked.value = wanted.name)}>
          Make {wanted.name} a constant
        </Button>
      </div>
    ),
  );
}

/** For a condition in the proof of `goal`. A variable joins those of the goal. */
export function DeclareInProof({ goal, condition }: { goal: Contract; condition: string }) {
  const declare = (variable: Variable) =>
    perform({
      label: `declare ${variable.name}`,
      edits: ({ contracts }) => {
        const parts = partsOf(byId(contracts, goal.id) ?? goal);
        return [putContract({ ...parts, variables: [...parts.variables, variable] }, parts)];
      },
    });
  return <Declare condition={condition} scope={scopeInProof(outline.value, goal)} onDeclare={declare} />;
}

/** It may stand inside a form, so it is none itself. */
function NewConstant({ wanted, onEnd }: { wanted: Variable; onEnd(): void }) {
  const value = useSignal("");
  const refusal = useSignal<Refusal>(undefined);
  const box = useRef<HTMLFieldSetElement>(null);
  const condition = useRef<HTMLElement | undefined>(undefined);
  useLayoutEffect(() => {
    const fields = [...document.querySelectorAll<HTMLElement>(".code-field [contenteditable]")];
    condition.current = fields.findLast(
      (field) => box.current && field.compareDocumentPosition(box.current) & Node.DOCUMENT_POSITION_FOLLOWING,
    );
    box.current?.querySelector("input")?.focus();
  }, []);
  const end = () => {
    condition.current?.focus();
    onEnd();
  };
  const add = async () => {
    refusal.value = await propose({
      label: `add the constant ${wanted.name}`,
      edits: (now) => constantEdits(now, wanted, value.peek()),
      told: `${wanted.name} is now a constant, under Data types`,
    });
    if (!refusal.value) end();
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key === "Escape") end();
    else if (event.key === "Enter" && event.target instanceof HTMLInputElement) add();
    else return;
    event.preventDefault();
    event.stopPropagation();
  };
  return (
    <fieldset class="new-constant" aria-label={`New constant ${wanted.name}`} ref={box} onKeyDown={onKeyDown}>
      <div class="inline">
        <Input
          isProse
          label={`Value of ${wanted.name}`}
          value={value.value}
          onInput={(typed) => ([value.value, refusal.value] = [typed, undefined])}
        />
        <Button look="primary" onClick={add}>
          Add constant
        </Button>
        <IconButton icon={X} label="Cancel" keys="Escape" onClick={end} />
      </div>
      <Refused refusal={refusal.value} />
      <p class="hint">Without a value, it is one fixed {wanted.sort} that is not known.</p>
    </fieldset>
  );
}

/** It joins the other constants, or the first data type; without any, a new one. */
function constantEdits(now: Outline, { name, sort }: Variable, value: string): Edit[] {
  const home = now.dataTypes.find(({ constants }) => constants.length > 0) ?? now.dataTypes[0];
  const taken = qualifiersIn(now);
  const dataType = home?.id ?? (taken.includes("Data") ? freshName("Data", taken) : "Data");
  const put: Edit = { op: "PutConstant", dataType, name, ...(value.trim() ? { value } : { sort }) };
  return home ? [put] : [{ op: "AddDataType", name: dataType }, put];
}
