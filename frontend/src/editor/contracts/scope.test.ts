import { expect, test } from "vitest";
import { emptyOutline } from "../outline";
import { scopeOf, undeclaredAmong } from "./scope";

test("a new name that is compared with a port is offered as a variable of the port's sort", () => {
  const span = { from: 0, to: 0 };
  const port = { id: "A.i", name: "i", span, component: "A", input: true, sort: "nat" };
  const outline = { ...emptyOutline, components: [{ id: "A", name: "A", type: "A", span, ports: [port] }] };
  const scope = scopeOf(outline, [{ name: "y", sort: "nat" }], "A", "trigger");
  const compared = [...["x", "y", "i", "true"].map((name) => ({ name, with: "i" })), { name: "z", with: "x" }];
  expect(undeclaredAmong(compared, scope)).toEqual([{ name: "x", sort: "nat" }]);
});
