import { useSignal } from "@preact/signals";
import { Plus } from "lucide-preact";
import { useEffect } from "preact/hooks";
import { Button } from "../controls/Button";
import { type Compared, server, type Variable } from "../protocol";
import { type Scope, undeclaredAmong } from "./scope";

interface Props {
  condition: string;
  scope: Scope;
  onDeclare(variable: Variable): void;
}

/** Offered, never done unasked: a misspelt value taken for a variable would change what the contract says. */
export function Declare({ condition, scope, onDeclare }: Props) {
  const compared = useSignal<Compared[]>([]);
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
  return (
    <div class="buttons">
      {undeclaredAmong(compared.value, scope).map((variable) => (
        <Button key={variable.name} icon={Plus} onClick={() => onDeclare(variable)}>
          Declare {variable.name} as any {variable.sort}
        </Button>
      ))}
    </div>
  );
}
