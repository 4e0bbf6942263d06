import { expect, test } from "vitest";
import { nameFault, timeFault } from "./faults";

test("a time is a whole number within the limit, and all else is refused with its reason", () => {
  for (const typed of ["0", "007", " 300 ", "1000000"]) expect(timeFault(typed)).toBeUndefined();
  for (const typed of ["1.5", "1,5", "1.", ".5"]) expect(timeFault(typed)).toContain("For fractions");
  for (const typed of ["50..200", "50..", "50-200", "50 to 200"]) expect(timeFault(typed)).toContain("is a range");
  for (const typed of ["1e3", "0x10", "20ms", "1 000", "+1", "٣"]) expect(timeFault(typed)).toContain("only digits");
  expect(timeFault("-1")).toContain("negative");
  expect(timeFault("1000001")).toContain("1,000,000");
  expect(timeFault("")).toContain("Give a whole number");
});

test("a name has letters of any script, digits and underscores", () => {
  for (const typed of ["Tür", "Tu\u0308r", "_1", "门", " a ", ""]) expect(nameFault(typed)).toBeUndefined();
  for (const typed of ["1a", "a b", "a-b", "A.b"]) expect(nameFault(typed)).toContain("cannot be a name");
});
