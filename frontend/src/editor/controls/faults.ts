// What is wrong with what was typed.
import { computed, signal } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";

const latestTime = 1_000_000;
const faultyFields = signal(0);

/** A form shows something that the picture beside it does not. */
export const isFormFaulty = computed(() => faultyFields.value > 0);

export function useFault(isFaulty: boolean): void {
  useLayoutEffect(() => {
    if (!isFaulty) return;
    faultyFields.value = faultyFields.peek() + 1;
    return () => {
      faultyFields.value = faultyFields.peek() - 1;
    };
  }, [isFaulty]);
}

export function timeFault(typed: string): string | undefined {
  const text = typed.trim();
  if (/^\d+$/.test(text))
    return Number(text) > latestTime ? `The limit is ${latestTime.toLocaleString("en")} time units.` : undefined;
  if (text === "") return "Give a whole number of time units.";
  if (/^[-−]\d*$/.test(text)) return "Time is counted from 0, so it cannot be negative.";
  if (/^\d+\s*(\.\.|…|[-–]|to\b)/.test(text)) return `“${text}” is a range. This field takes one whole number.`;
  if (/^\d*[.,]\d*$/.test(text))
    return `“${text}” is not a whole number. For fractions, choose a finer unit of time throughout the model.`;
  return `“${text}” is not a whole number. Write only digits, with no unit.`;
}

/** The server has the last word. That a name is missing is no news while it is typed. */
export function nameFault(typed: string): string | undefined {
  const name = typed.trim();
  return name === "" || /^[\p{L}_][\p{L}\p{Nd}\p{Mn}\p{Mc}_]*$/u.test(name)
    ? undefined
    : `'${name}' cannot be a name: a name has only letters, digits and _, and does not begin with a digit`;
}
