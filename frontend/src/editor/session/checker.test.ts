import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { HttpFailure } from "../../shared/http";
import { emptyOutline } from "../outline";
import type { Checked, Picture } from "../protocol";
import { Checker } from "./checker";

const diagram: Picture = { kind: "diagram" };
const checked = (svg: string, syntaxError = false): Checked => ({
  syntaxError,
  diagnostics: [],
  outline: emptyOutline,
  svg,
});

function slowServer() {
  const questions: { text: string; resolve(answer: Checked): void; reject(failure: Error): void }[] = [];
  const checker = new Checker((text) => new Promise((resolve, reject) => questions.push({ text, resolve, reject })));
  const answer = async (index: number, reply: Checked | Error) => {
    if (reply instanceof Error) questions[index]?.reject(reply);
    else questions[index]?.resolve(reply);
    await vi.advanceTimersByTimeAsync(0);
  };
  return { checker, answer, asked: () => questions.map(({ text }) => text) };
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test("edits made during a check share the next one", async () => {
  const { checker, answer, asked } = slowServer();
  for (const text of ["a", "ab", "abc"]) checker.want(text, diagram);
  await answer(0, checked("a"));
  expect(asked()).toEqual(["a", "abc"]);
});

test("a slow answer does not replace a newer one", async () => {
  const { checker, answer } = slowServer();
  checker.want("old", diagram);
  checker.want("new", diagram);
  await vi.advanceTimersByTimeAsync(1000);
  await answer(1, checked("new"));
  await answer(0, checked("old"));
  expect(checker.drawn.value?.svg).toBe("new");
});

test("a slow answer does not replace the one that came with an edit", async () => {
  const { checker, answer, asked } = slowServer();
  checker.want("old", diagram);
  checker.accept({ ...checked("new"), text: "new", picture: diagram });
  checker.want("new", diagram);
  await answer(0, checked("old"));
  expect(checker.drawn.value?.svg).toBe("new");
  expect(asked()).toEqual(["old"]);
});

test("a syntax error keeps the picture, and other pictures come from the text that parsed", async () => {
  const { checker, answer, asked } = slowServer();
  checker.want("good", diagram);
  await answer(0, checked("good diagram"));
  checker.want("bad", diagram);
  await answer(1, checked("bad diagram", true));
  expect([checker.latest.value?.text, checker.drawn.value?.svg]).toEqual(["bad", "good diagram"]);

  checker.want("bad", { kind: "proof", contract: "g" });
  await answer(2, checked("bad proof", true));
  await answer(3, checked("good proof"));
  expect([asked()[3], checker.drawn.value?.svg]).toEqual(["good", "good proof"]);
});

test("it asks again until the server is back, but not after a refusal", async () => {
  const { checker, answer, asked } = slowServer();
  checker.want("a", diagram);
  await answer(0, new HttpFailure(0, "away"));
  expect(checker.failure.value?.message).toBe("away");
  await vi.advanceTimersByTimeAsync(500);
  await answer(1, checked("a"));
  expect(checker.failure.value).toBeUndefined();

  checker.want("huge", diagram);
  await answer(2, new HttpFailure(413, "too large"));
  await vi.advanceTimersByTimeAsync(60_000);
  expect(asked()).toEqual(["a", "a", "huge"]);
});
