import { remarkOn } from "./remark";

/** Says what is wrong with a field while it is typed in. A browser would cut a long paste short without a word. */
export function explainLimits(): void {
  for (const field of document.querySelectorAll<HTMLInputElement>("input:is([maxlength], [pattern], [type=number])")) {
    const limit = field.maxLength;
    field.removeAttribute("maxlength");
    const remark = remarkOn(field, "bad-text field-remark", "alert");
    field.addEventListener("input", () => {
      const fault = faultOf(field, limit);
      field.setCustomValidity(fault);
      field.ariaInvalid = fault ? "true" : null;
      remark(fault);
    });
  }
}

function faultOf({ value, validity, title, min, max }: HTMLInputElement, limit: number): string {
  if (limit >= 0 && value.length > limit) return `This has ${value.length} characters. Shorten it to ${limit}.`;
  if (validity.patternMismatch) return title;
  const isOff = validity.badInput || validity.stepMismatch || validity.rangeUnderflow || validity.rangeOverflow;
  return isOff ? `Give a whole number from ${min} to ${max}.` : "";
}
