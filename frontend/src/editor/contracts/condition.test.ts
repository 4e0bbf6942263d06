import { expect, test } from "vitest";
import { emptyOutline } from "../outline";
import { scopeOf, toFormula, toProse, undeclaredIn } from "./condition";

test.each([
  ["i = x", "[i = x]"],
  [" A.door == Shut and not speed > 0 ", "[A.door = Shut] /\\ ~[speed > 0]"],
  ["(a = 1 or b ≤ 2) implies D.p[c]", "([a = 1] \\/ [b <= 2]) ==> D.p[c]"],
  ["(x + 1) * 2 >= D.f[y, z]", "[(x + 1) * 2 >= D.f[y, z]]"],
  ["not (a = 1 and b = 2)", "~([a = 1] /\\ [b = 2])"],
  ["[a = 1] and b != 2", "[a = 1] /\\ [b != 2]"],
  ["and = or and not = 1", "[and = or] /\\ [not = 1]"],
])("%s is written %s", (typed, formula) => {
  expect(toFormula(typed)).toBe(formula);
});

test.each([
  "[i = x] /\\\n\t~ D.p[j]",
  "¬([a = 1] ∨ q[b]) ⇒ r[c]",
  "not[a]",
  "p[a] // a = b\n /\\ q[b]",
  "p[a",
  "constructor",
  "",
])("%s stays as it is", (formula) => {
  expect(toFormula(formula)).toBe(formula);
});

test("a new name that is compared with a port is offered as a variable of the port's sort", () => {
  const span = { from: 0, to: 0 };
  const port = { id: "A.i", name: "i", span, component: "A", input: true, sort: "nat" };
  const outline = { ...emptyOutline, components: [{ id: "A", name: "A", span, ports: [port] }] };
  const scope = scopeOf(outline, [{ name: "y", sort: "nat" }], "A", "trigger");
  expect(undeclaredIn("i = x and z < i and i > y and i = f[y] and i = 3", scope)).toEqual([
    { name: "x", sort: "nat" },
    { name: "z", sort: "nat" },
  ]);
});

test("a formula is shown without the brackets and qualifiers that say nothing", () => {
  expect(toProse("~[A.i <= D.f[x]] /\\\n  (D.p[A.o] \\/ [y != D.Off])", ["D"])).toBe(
    "¬(A.i ≤ f[x]) ∧ (p[A.o] ∨ y ≠ Off)",
  );
});
