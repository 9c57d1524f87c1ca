// Sets an exercise, judges what a student types, and gives hints.

import { attempt, excerpt } from "@ringmat/basics";
import type { Exercise } from "@ringmat/commands";
import { exerciseAt, findCommand, readInteger, workedSolution } from "@ringmat/commands";
import { parseMatrix } from "@ringmat/formats";
import { resultOf } from "@ringmat/formats/internal";
import { matrixInputsOf } from "@ringmat/language/internal";
import { hstack, Matrix, solutions } from "@ringmat/matrix";
import type { ExerciseOptions } from "@ringmat/proof";
import { checkSteps, explain } from "@ringmat/proof";
import { RingmatError, ZZ } from "@ringmat/ring";
import type { Block, PracticeRequest, Reply } from "../protocol/messages.ts";
import { TOPICS } from "../protocol/messages.ts";
import { blockOf, blocksOf } from "./blocks.ts";

/** The topics that are worked by row reduction, so that the next matrix of one is a step. */
const REDUCED_TOPICS = ["solve", "rref", "nullspace", "inverse"];

const ANSWER_FORMS: Readonly<Record<string, string>> = {
  solve: "Answer as x = 1, y = 2 - t, z = t, or none.",
  parameter: "Answer as k = 5.",
  rref: "Answer as [1 0 2; 0 1 3].",
  nullspace: "Answer as (1, 2, 0, 1), (0, 1, 1, 3).",
  det: "Answer with a number.",
  inverse: "Answer as [1 2; 3 4].",
  eigen: "Answer as (1, 2, 0), (0, 1, 1).",
  diagonalize: "Answer as P = [1 2; 3 4]; D = [5 0; 0 6].",
  orthogonal: "Answer as P = [1/sqrt(2) …]; D = […].",
  qr: "Answer as Q = [1/sqrt(2) …]; R = […].",
  svd: "Answer as U = […]; S = […]; V = […].",
  jordan: "Answer as J = [5 1; 0 5]; P = [1 2; 3 4].",
};

const words = (text: string): Block => ({ sentence: [text] });

function exerciseOf({ topic, seed, place }: PracticeRequest): Exercise {
  if (!Object.hasOwn(TOPICS, topic))
    throw new RingmatError("invalid-argument", `There is no topic "${excerpt(topic)}".`);
  const options = topic === "mixed" ? {} : ({ topic } as ExerciseOptions);
  return exerciseAt(place, readInteger("seed", seed), options);
}

/** Gives the matrices of the reduction so far. That of an inverse starts with the identity beside the question. */
function reductionOf({ topic, matrix }: Exercise, work: readonly string[]): Matrix[] {
  const start = topic === "inverse" ? hstack(matrix, Matrix.identity(ZZ, matrix.rows)).withBar(matrix.cols) : matrix;
  return [start, ...work.map((text) => parseMatrix(text).withBar(start.bar))];
}

function faultOfParameter({ matrix }: Exercise, answer: string): string | undefined {
  const { kind } = solutions(matrix.substitute({ k: answer.replace(/^\s*k\s*=/, "") }));
  return kind === "none" ? undefined : "For this value the system has a solution.";
}

function faultOfAnswer(exercise: Exercise, answer: string): string | undefined {
  const { topic, operation, matrix, settings } = exercise;
  if (topic === "parameter") return faultOfParameter(exercise, answer);
  const inputs = { ...matrixInputsOf([{ matrix }]), integers: [], texts: [operation, answer] };
  const verdict = findCommand("check-answer")?.run(inputs, { ...settings });
  if (verdict?.kind !== "prose") throw new Error("The answer got no verdict.");
  const [sentence] = verdict.paragraphs[0].sentence;
  return sentence === "Right." ? undefined : String(sentence).replace("Not right. ", "");
}

function verdictOn(exercise: Exercise, work: readonly string[], answer: string): Reply {
  const fault = attempt(() => faultOfAnswer(exercise, answer));
  if (fault === undefined) return { kind: "verdict", outcome: "right", blocks: [words("Right.")] };
  const reduction = reductionOf(exercise, work);
  const [last, next] = [reduction[reduction.length - 1], attempt(() => parseMatrix(answer))];
  const isStep =
    REDUCED_TOPICS.includes(exercise.topic) &&
    next instanceof Matrix &&
    /[[\n]/.test(answer) &&
    String(next.shape) === String(last.shape);
  if (!isStep) {
    if (fault instanceof RingmatError) throw fault;
    return { kind: "verdict", outcome: "wrong", blocks: [words(`Not right. ${fault}`)] };
  }
  const check = checkSteps([last, next]);
  if (check.valid)
    return { kind: "verdict", outcome: "follows", blocks: [blockOf(resultOf(next.withBar(last.bar)), {})] };
  // The last sentence of a reason may give the right row away.
  const reason = check.reason.replace(/^Matrix 2/, "This matrix").replace(/ R(?:ow)?\d+ <- .*/, "");
  return { kind: "verdict", outcome: "wrong", blocks: [words(`Not right. ${reason}`)] };
}

/** Names the next row operation, or else shows the first steps of the solution. The answer is never among them. */
function hintsOf(exercise: Exercise, work: readonly string[], count: number): Block[] {
  if (!REDUCED_TOPICS.includes(exercise.topic)) {
    const blocks = blocksOf(workedSolution(exercise), {});
    const open = blocks.slice(0, Math.min(count, Math.floor(blocks.length / 2)));
    return count > open.length ? [...open, words("The rest goes the same way.")] : open;
  }
  const [last] = reductionOf(exercise, work).slice(-1);
  const explanation = explain("rref", last);
  const next = explanation.steps.findIndex((step) => "target" in step);
  if (next < 0) return [words("The matrix is reduced. Read the answer off it.")];
  const blocks = blocksOf(resultOf(explanation), {});
  return [
    ...(work.length === 0 && exercise.topic === "inverse" ? [{ ...blocks[0], sentence: ["Reduce this matrix."] }] : []),
    count > 1 ? blocks[next] : { sentence: blocks[next].sentence },
  ];
}

function questionBlocks({ topic, question, matrix }: Exercise): Block[] {
  const asked =
    topic === "parameter" ? "For which value of k has the system with this augmented matrix no solution?" : question;
  const step = REDUCED_TOPICS.includes(topic)
    ? ` Or type the next matrix of your reduction${topic === "inverse" ? " of [A | I]" : ""}.`
    : "";
  return [{ ...blockOf(resultOf(matrix), {}), sentence: [asked] }, words(ANSWER_FORMS[topic] + step)];
}

export function answerPractice(request: PracticeRequest): Reply {
  const [exercise, { wish, work }] = [exerciseOf(request), request];
  if (wish === "question") return { kind: "blocks", blocks: questionBlocks(exercise) };
  if (wish === "solution") return { kind: "blocks", blocks: blocksOf(workedSolution(exercise), {}) };
  return "hint" in wish
    ? { kind: "blocks", blocks: hintsOf(exercise, work, wish.hint) }
    : verdictOn(exercise, work, wish.answer);
}
