import { expect, test } from "vitest";
import { emptyOutline } from "../outline";
import type { Outline, Variable } from "../protocol";
import { completionsIn, sampleIn, scopeOf, undeclaredAmong } from "./scope";

const span = { from: 0, to: 0 };
const declared = (id: string) => ({ id, name: id.split(".").at(-1) ?? id, span });
const input = (id: string, sort: string) => ({ ...declared(id), component: "", input: true, sort });
const sort = (id: string, values: string[], fields: Variable[] = []) => ({ ...declared(id), values, fields });
const outline: Outline = {
  ...emptyOutline,
  types: [
    { ...declared("A"), count: 2, ports: [input("A.on", "bool"), input("A.i", "nat"), input("A.r", "D.Reading")] },
  ],
  subsystems: [
    {
      id: "Pair",
      name: "Pair",
      listed: true,
      ports: [input("go", "int")],
      connections: [],
      components: [{ ...declared("left"), type: "A", ports: [input("left.i", "nat")] }],
    },
  ],
  dataTypes: [
    {
      ...declared("D"),
      sorts: [
        sort("D.Speed", ["real"]),
        sort("D.Reading", [], [{ name: "value", sort: "real" }]),
        sort("D.Mode", ["Up", "Down"]),
      ],
      constants: [{ ...declared("D.top"), parameters: [], value: "80", result: "int" }],
      definitions: [],
      operations: [],
      predicates: [],
      variables: [],
      axioms: [],
    },
  ],
};
const scope = scopeOf(outline, [{ name: "y", sort: "nat" }], "A", "trigger");
const beside = (other: string, directly: boolean, ...names: string[]) =>
  names.map((name) => ({ name, with: other, directly }));

test("a new name is offered with the sort of what it is compared with", () => {
  const compared = [
    ...beside("i", false, "x", "margin"),
    ...beside("i", true, "x", "y", "i", "true", "top", "Up"),
    ...beside("x", true, "z"),
    ...beside("r.value", true, "value"),
    ...beside("on", false, "argument"),
  ];
  expect(undeclaredAmong(compared, scope)).toEqual([
    { name: "x", sort: "nat" },
    { name: "value", sort: "real" },
    { name: "margin", sort: "int" },
  ]);
});

test("completion knows constants, fields and the parts of a layer, and takes no sort for a value", () => {
  const labels = (owner: string) => completionsIn(scopeOf(outline, [], owner, "trigger")).map(({ label }) => label);
  expect(labels("A")).toEqual(expect.arrayContaining(["top", "r.value", "Reading", "Up", "min"]));
  expect(labels("A")).not.toContain("real");
  expect(labels("Pair")).toEqual(expect.arrayContaining(["go", "left.i"]));
});

test("an example follows the model's habit", () => {
  expect(sampleIn(scope, "trigger")).toBe("e.g. on");
  expect(sampleIn({ ...scope, outline: { ...outline, habit: "BRACKETS" } }, "trigger")).toBe("e.g. on = true");
});
