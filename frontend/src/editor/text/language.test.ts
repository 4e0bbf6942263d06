import { expect, test } from "vitest";
import { language } from "./language";

function kindsIn(source: string): Record<string, string> {
  const kinds: Record<string, string> = {};
  language.parser.parse(source).iterate({
    enter: ({ from, to, name }) => {
      if (name !== "Document") kinds[source.slice(from, to)] = name;
    },
  });
  return kinds;
}

test("the words of plain conditions and of data have their colours", () => {
  expect(
    kindsIn("Const top = 80.5 Define f = if a && b then abs (x) else min(x, 1) Sort R = 0..limit real"),
  ).toMatchObject({
    Const: "keyword",
    top: "variableName.definition",
    "80.5": "number",
    if: "keyword",
    "&&": "keyword",
    min: "keyword",
    "0": "number",
    "..": "punctuation",
    real: "atom",
  });
});

test("a description ends at its own quote, also on a later line", () => {
  expect(kindsIn('Contract c "a \\" // b\nand c" { guarantee }')).toMatchObject({
    '"a \\" // b': "string",
    'and c"': "string",
    guarantee: "keyword",
  });
});
