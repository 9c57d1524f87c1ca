import { expect, test } from "vitest";
import { answerQuestion } from "../src/worker/question.ts";

async function answerOf(question) {
  const replies = [];
  await answerQuestion({ question, files: {} }, undefined, (reply) => replies.push(reply));
  return replies.find(({ kind }) => kind === "answer").copies.text;
}

test("the option constants reads e and pi as numbers in a text argument too", async () => {
  const scaled = { op: "scale", matrix: "[1 2]", b: "pi", digits: "5" };
  expect(await answerOf(scaled)).toBe("[pi  2*pi]");
  expect(await answerOf({ ...scaled, constants: "yes" })).toBe("[3.1416  6.2832]");
  expect(await answerOf({ op: "substitute", matrix: "[x 1]", b: "x=e", digits: "5", constants: "yes" })).toBe(
    "[2.7183  1]",
  );
});
