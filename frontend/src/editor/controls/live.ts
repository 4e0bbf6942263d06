import { type Signal, useSignal } from "@preact/signals";
import { useEffect, useLayoutEffect, useMemo } from "preact/hooks";
import type { Edit, Outline } from "../protocol";
import { propose, type Refusal } from "../session/actions";
import { text } from "../session/state";

export interface Live<T> {
  /** What the fields show: the model's value, or what was typed over it. */
  value: T;
  change(patch: Partial<T>, field?: string): void;
  /** The user has left a field. Until then a refusal is no news: a condition is incomplete while it is typed. */
  done(): void;
  refusalAt(field: string): Refusal;
}

/**
 * Lets a form write to the text as it is typed in, one edit at a time. The form's value follows the model again
 * whenever something else changes the text, an undo included.
 */
export function useLive<T>(model: T, label: string, editOf: (value: T, outline: Outline) => Edit): Live<T> {
  const typed: Signal<T | undefined> = useSignal(undefined);
  const refused = useSignal<{ field: string; refusal: string } | undefined>(undefined);
  const isDone = useSignal(false);
  const form = useMemo(() => ({ isWaiting: false, unanswered: 0 }), []);
  const source = text.current.value;

  useLayoutEffect(() => {
    if (text.lastAuthor !== form && form.unanswered === 0) typed.value = refused.value = undefined;
  }, [source]);

  // A refusal does come once the typing pauses.
  useEffect(() => {
    const timer = setTimeout(() => (isDone.value = true), 1200);
    return () => clearTimeout(timer);
  }, [typed.value]);

  const change = async (patch: Partial<T>, field = "") => {
    typed.value = { ...(typed.value ?? model), ...patch };
    isDone.value = false;
    if (form.isWaiting) return;
    form.isWaiting = true;
    form.unanswered++;
    const edits = (outline: Outline) => {
      form.isWaiting = false;
      return [editOf(typed.peek() ?? model, outline)];
    };
    const refusal = await propose({ label, edits, form });
    if (--form.unanswered === 0) form.isWaiting = false;
    refused.value = refusal ? { field: refused.peek()?.field ?? field, refusal } : undefined;
  };

  return {
    value: typed.value ?? model,
    change,
    done: () => (isDone.value = true),
    refusalAt: (field) => (isDone.value && refused.value?.field === field ? refused.value.refusal : undefined),
  };
}
