import { expect, test } from "vitest";
import { emptyOutline } from "./outline";
import { fragmentOf, placeOf } from "./session/place";
import { mended, trailTo } from "./subsystems";

const span = { from: 0, to: 0 };
const partsOf = (...types: string[]) =>
  types.map((type) => ({ id: `a${type}`, name: `a${type}`, type, span, ports: [] }));
const subsystem = (id: string, ...types: string[]) => ({
  id,
  name: id,
  listed: true,
  ports: [],
  connections: [],
  components: partsOf(...types),
});
const outline = {
  ...emptyOutline,
  components: partsOf("Train", "Door"),
  subsystems: [subsystem("Train", "Car"), subsystem("Car", "Door"), subsystem("Door"), subsystem("Spare")],
};

test("the way to a subsystem is the shortest, unless the user came by another", () => {
  expect(trailTo(outline, "Door")).toEqual(["Door"]);
  expect(mended(outline, ["Train", "Car", "Door"])).toEqual(["Train", "Car", "Door"]);
  expect(trailTo(outline, "Spare")).toEqual(["Spare"]);
});

test("a trail that no longer leads anywhere ends at what is left of it", () => {
  expect(mended(outline, ["Train", "Gone"])).toEqual(["Train"]);
  expect(mended(outline, ["Gone", "Car"])).toEqual(["Train", "Car"]);
});

test("the address holds the trail", () => {
  const place = { view: "architecture", trail: ["Zug", "Tür"] } as const;
  expect(placeOf(fragmentOf(place))).toEqual(place);
});
