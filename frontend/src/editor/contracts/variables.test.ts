import { expect, test } from "vitest";
import type { ContractParts } from "../protocol";
import { withVariableRenamed } from "./variables";

const parts: ContractParts = {
  name: "follows",
  lemma: false,
  variables: [
    { name: "p", sort: "int" },
    { name: "x1", sort: "int" },
  ],
  triggers: [{ label: "t", formula: "command = p and A.p > p2", from: 0, to: 0 }],
  guarantee: "p[p] = q",
  duration: 1,
};

test("a variable is renamed in every condition, and no port or operation of its name is", () => {
  expect(withVariableRenamed(parts, 0, "aim")).toMatchObject({
    variables: [{ name: "aim" }, { name: "x1" }],
    triggers: [{ formula: "command = aim and A.p > p2" }],
    guarantee: "p[aim] = q",
  });
});

test("only a variable that is not used yet may take a name that the conditions have", () => {
  expect(withVariableRenamed(parts, 0, "q")).toContain("means something else");
  expect(withVariableRenamed(parts, 1, "q")).toMatchObject({ variables: [{ name: "p" }, { name: "q" }] });
  expect(withVariableRenamed(parts, 1, "p")).toContain("already");
});
