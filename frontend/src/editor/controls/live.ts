import { type Signal, useSignal } from "@preact/signals";
import { useEffect, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Edit, Outline } from "../protocol";
import { propose, type Refusal } from "../session/actions";
import { say, text } from "../session/state";
import { useFault } from "./faults";

export interface Live<T> {
  /** What the fields show: the model's value, or what was typed over it. */
  value: T;
  change(patch: Partial<T>, field?: string): void;
  /** The user has left a field. Until then a refusal is no news: a condition is incomplete while it is typed. */
  done(): void;
  refusalAt(field: string): Refusal;
}

/** How long typing must pause for a refusal to be shown. */
export const pauseMs = 700;

interface Progress<T> {
  isWaiting: boolean;
  unanswered: number;
  /** The user is still in the field that was changed last. */
  isTyping: boolean;
  /** What the model has from this form. */
  accepted?: T;
  /** What it had before the typing in this field began. */
  before?: T;
  /** The text that the form last showed. */
  source?: string;
}

/**
 * Lets a form write to the text as it is typed in, one edit at a time. On the way to `speed > 1,5` the model takes
 * `speed > 1`, which nobody meant; so if the whole is refused, the model goes back to what it had before. The form's
 * value follows the model again whenever something else changes the text, an undo included.
 */
export function useLive<T>(model: T, label: string, editOf: (value: T, outline: Outline) => Edit): Live<T> {
  const typed: Signal<T | undefined> = useSignal(undefined);
  const refused = useSignal<{ field: string; refusal: string } | undefined>(undefined);
  const isDone = useSignal(false);
  const form = useMemo<Progress<T>>(() => ({ isWaiting: false, unanswered: 0, isTyping: false }), []);
  const source = text.current.value;
  form.source = source;
  useFault(refused.value !== undefined);

  useLayoutEffect(() => {
    if (text.lastAuthor === form || form.unanswered > 0) return;
    typed.value = refused.value = form.accepted = form.before = undefined;
    form.isTyping = false;
  }, [source]);

  const change = async (patch: Partial<T>, field = "") => {
    const isFirst = !form.isTyping;
    form.isTyping = true;
    typed.value = { ...(typed.value ?? model), ...patch };
    isDone.value = false;
    if (form.isWaiting) return;
    form.isWaiting = true;
    form.unanswered++;
    let sent = model;
    const edits = (outline: Outline) => {
      form.isWaiting = false;
      form.accepted ??= model;
      if (isFirst) form.before = form.accepted;
      sent = typed.peek() ?? model;
      return [editOf(sent, outline)];
    };
    const refusal = await propose({ label, edits, form });
    if (--form.unanswered === 0) form.isWaiting = false;
    if (!refusal) form.accepted = sent;
    refused.value = refusal ? { field: refused.peek()?.field ?? field, refusal } : undefined;
  };

  // It takes its turn even while the answer is still out, so that a save that follows waits for it.
  const settle = async () => {
    isDone.value = true;
    const hasFragment = () => refused.peek() && form.accepted !== form.before && text.lastAuthor === form;
    const edits = (outline: Outline) => {
      if (!hasFragment() || form.before === undefined) return [];
      form.accepted = form.before;
      return [editOf(form.before, outline)];
    };
    if (form.unanswered > 0 || hasFragment()) await propose({ label, edits, form });
  };
  const done = () => {
    if (form.isTyping) settle();
    form.isTyping = false;
  };
  const leave = async () => {
    const isOvertaken = text.current.peek() !== form.source && text.lastAuthor !== form;
    await settle();
    const refusal = refused.peek()?.refusal;
    if (refusal && !isOvertaken) say(`What you typed is not in the model. ${refusal}`, "refusal");
  };
  const latest = useRef({ done, leave });
  latest.current = { done, leave };

  useEffect(() => {
    const timer = typed.value === undefined ? undefined : setTimeout(settle, pauseMs);
    return () => clearTimeout(timer);
  }, [typed.value]);

  useLayoutEffect(() => {
    const onLeaving = () => latest.current.done();
    addEventListener("focusout", onLeaving);
    return () => {
      removeEventListener("focusout", onLeaving);
      latest.current.leave();
    };
  }, []);

  return {
    value: typed.value ?? model,
    change,
    done,
    refusalAt: (field) => (isDone.value && refused.value?.field === field ? refused.value.refusal : undefined),
  };
}
