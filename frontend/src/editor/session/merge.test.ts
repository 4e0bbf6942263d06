import { expect, test } from "vitest";
import { type Choice, isClash, merge, resolve } from "./merge";

const text = (letters: string) => [...letters].join("\n");
const merged = (base: string, mine: string, theirs: string, choice: Choice = "mine") =>
  resolve(merge(text(base), text(mine), text(theirs)), () => choice).replaceAll("\n", "");

test("changes in different places are both kept", () => {
  expect(merged("abcde", "aBcde", "abcdEf")).toBe("aBcdEf");
  expect(merged("abcde", "acde", "abcXde")).toBe("acXde");
});

test("the same change on both sides is no clash", () => {
  expect(merge(text("abc"), text("aXc"), text("aXc")).filter(isClash)).toEqual([]);
});

test("different changes to one line clash, and the choice decides", () => {
  expect(merge(text("abc"), text("aXc"), text("aYc")).filter(isClash)).toEqual([{ mine: ["X"], theirs: ["Y"] }]);
  expect(merged("abc", "aXc", "aYc", "mine")).toBe("aXc");
  expect(merged("abc", "aXc", "aYc", "theirs")).toBe("aYc");
  expect(merged("abc", "aXc", "aYc", "both")).toBe("aYXc");
});

test("a side that changed nothing gives way, also among repeated lines", () => {
  for (const other of ["a", "aaaa", "baa", "aab", "aba"]) {
    expect(merged("aa", "aa", other)).toBe(other);
    expect(merged("aa", other, "aa", "theirs")).toBe(other);
  }
});
