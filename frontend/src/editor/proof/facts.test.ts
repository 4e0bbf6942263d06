import { expect, test } from "vitest";
import type { Contract, Step } from "../protocol";
import { citable, factsOf, kinOf, scopeFor } from "./facts";

const at = (offset: number) => ({ from: offset, to: offset + 1 });
const reading = { prose: "", ports: [] };
function step(offset: number, id: string, ...labels: string[]): Step {
  const [name = "", ...scope] = id.split("/").reverse();
  const references = labels.map((label) => ({ label, connections: [] }));
  return {
    id,
    name,
    scope: scope.reverse().join("/"),
    span: at(offset),
    from: 1,
    to: 1,
    state: "",
    reading,
    references,
    rationale: "",
  };
}
const contract: Contract = {
  ...{ id: "g", name: "g", span: at(0), lemma: false, variables: [], guarantee: "", duration: 3, doubts: [] },
  triggers: ["t", "u"].map((id, index) => ({ id, name: id, span: at(index), formula: "", reading, from: 0, to: 0 })),
  prose: { guarantee: "" },
  steps: [
    step(2, "s0", "t"),
    step(4, "up/s1", "s0", "up"),
    step(5, "up/s2", "s1"),
    step(7, "down/s1", "u"),
    step(8, "down/s2", "s1"),
  ],
  cases: ["up", "down"].map((id, index) => ({
    id,
    name: id,
    scope: "",
    span: at(3 + 3 * index),
    condition: { formula: "", reading, time: 0, references: [] },
  })),
  remaining: ["up", "down"].map((scope) => ({ scope, formula: "", prose: "", from: 3, to: 3 })),
};
const facts = factsOf(contract);
const fact = (id: string) => facts.find((candidate) => candidate.id === id);
const ids = (list: Iterable<{ id: string }>) => [...list].map(({ id }) => id).sort();

test("a step's kin stays within its case, though the other case uses the same labels", () => {
  const { premises, consequences } = kinOf(
    facts,
    facts.filter(({ id }) => id === "up/s1"),
  );
  expect(ids(premises)).toEqual(["s0", "t", "up"]);
  expect(ids(consequences)).toEqual(["up/s2"]);
});

test("a step may cite what stands before it in its own and in enclosing scopes", () => {
  expect(ids(citable(facts, "down", 8))).toEqual(["down", "down/s1", "s0", "t", "u"]);
});

test("a new step goes to an open case that sees what it starts from", () => {
  expect(scopeFor(contract, fact("t"), undefined)).toBe("up");
  expect(scopeFor(contract, fact("t"), "down")).toBe("down");
  expect(scopeFor(contract, fact("up/s1"), "down")).toBe("up");
});
