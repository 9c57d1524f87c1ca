// Exercises with their questions, one at a time or as a sheet with worked solutions.

import { excerpt, RingmatError, range } from "@ringmat/basics";
import type { Paragraph, Result } from "@ringmat/formats/internal";
import { OWN_RESULT, resultOf } from "@ringmat/formats/internal";
import type { Matrix } from "@ringmat/matrix";
import type { ExerciseOptions } from "@ringmat/proof";
import { exercise } from "@ringmat/proof";
import type { ExerciseTopic } from "@ringmat/proof/internal";
import { EXERCISE_TOPICS, topicOf } from "@ringmat/proof/internal";
import { ZZ } from "@ringmat/ring";
import type { Command, Settings } from "./command.ts";
import { DECOMPOSITION_COMMANDS } from "./decompositions.ts";
import { DETERMINANT_COMMANDS } from "./determinants.ts";
import { ELIMINATION_COMMANDS } from "./elimination.ts";
import { matrixResult } from "./result.ts";
import { SPECTRAL_COMMANDS } from "./spectral.ts";
import { withViews } from "./views.ts";

/** The most exercises in one set. Each seed of a set stands for this many seeds of exercises. */
export const MAX_EXERCISES = 100;

/** How a topic is asked, and the operation that answers it. */
interface Question {
  readonly question: string;
  readonly operation: string;
  readonly settings?: Settings;
}

const QUESTIONS: Readonly<Record<ExerciseTopic, Question>> = {
  solve: { question: "Find all solutions of the system with this augmented matrix.", operation: "solve" },
  rref: { question: "Find the reduced row echelon form.", operation: "rref" },
  nullspace: { question: "Find a basis of the nullspace.", operation: "nullspace" },
  det: { question: "Find the determinant.", operation: "det" },
  inverse: { question: "Find the inverse.", operation: "inverse" },
  parameter: {
    question: "For which values of k has this system no solution, one solution, or many?",
    operation: "solve",
    settings: { cases: true },
  },
  eigen: { question: "Find as many independent eigenvectors as there are.", operation: "eigen" },
  diagonalize: { question: "Find an invertible P and a diagonal D with AP = PD.", operation: "diagonalize" },
  orthogonal: {
    question: "Find an orthogonal P and a diagonal D with AP = PD.",
    operation: "diagonalize",
    settings: { orthogonal: true },
  },
  qr: { question: "Find Q with orthonormal columns and an upper triangular R with A = QR.", operation: "qr" },
  svd: { question: "Find U, S and V of a singular value decomposition.", operation: "svd" },
  jordan: { question: "Find the Jordan form J, and an invertible P with AP = PJ.", operation: "jordan" },
};

export interface Exercise extends Question {
  readonly topic: ExerciseTopic;
  readonly matrix: Matrix;
}

/** Makes the exercise at this place of a set, from 0. Where the options leave the topic open, the topics take turns. */
export function exerciseAt(place: number, seed: bigint, options: ExerciseOptions): Exercise {
  const topic = topicOf(options) ?? EXERCISE_TOPICS[place % EXERCISE_TOPICS.length];
  const isSquare = (options.cols ?? options.rows ?? 3) === (options.rows ?? 3);
  const kinds = isSquare ? (["one", "many", "none"] as const) : [];
  const turn = place + Math.floor(place / EXERCISE_TOPICS.length);
  const solutions = options.solutions ?? (topic === "solve" ? kinds[turn % 3] : undefined);
  // No two sets share the seed of an exercise.
  const own = seed * BigInt(MAX_EXERCISES) + BigInt(place);
  return { ...QUESTIONS[topic], topic, matrix: exercise({ ...options, topic, solutions, seed: own }) };
}

export function workedSolution({ operation, settings, matrix }: Exercise): Result {
  const [command] = [ELIMINATION_COMMANDS, DETERMINANT_COMMANDS, SPECTRAL_COMMANDS, DECOMPOSITION_COMMANDS]
    .flat()
    .filter(({ name }) => name === operation);
  return withViews(command).run({ matrices: [matrix], integers: [], texts: [] }, { ...settings, steps: true });
}

function sheetOf(count: bigint, options: ExerciseOptions, { onNote }: Settings): Result {
  if (count < 1n || count > MAX_EXERCISES)
    throw new RingmatError(
      "invalid-argument",
      `The count must be from 1 to ${MAX_EXERCISES}, but is ${excerpt(String(count))}.`,
    );
  const seed = BigInt(options.seed ?? Math.floor(Math.random() * 1e6));
  if (options.seed === undefined) onNote?.(`The seed ${seed} gives this sheet again.`);
  const exercises = range(Number(count)).map((place) => exerciseAt(place, seed, options));
  const solutions = exercises.map(workedSolution).flatMap((work) => (work.kind === "prose" ? [work] : []));
  const asked = exercises.map(({ question, matrix }, k): Paragraph[] => [
    { sentence: [`Exercise ${k + 1}`], title: "item" },
    { sentence: [question], display: resultOf(matrix) },
  ]);
  const paragraphs: Paragraph[] = [
    { sentence: ["Exercises"], title: "section" },
    ...asked.flat(),
    { sentence: ["Solutions"], title: "section" },
    ...solutions.flatMap((work, k): Paragraph[] => [
      { sentence: [`Solution ${k + 1}`], title: "item" },
      { sentence: [exercises[k].question] },
      ...work.paragraphs,
    ]),
  ];
  const items = exercises.map(({ topic, question, matrix }, k) => ({
    topic,
    question,
    matrix,
    solution: { [OWN_RESULT]: solutions[k].data },
  }));
  const symbols = [...new Set(solutions.flatMap((work) => work.symbols))];
  return { kind: "prose", symbols, paragraphs, data: resultOf({ seed, exercises: items }) };
}

function readBlock(text: string): { eigenvalue: bigint; size: number } {
  const [eigenvalue, size = "1", ...extra] = text.split(":");
  if (extra.length === 0) return { eigenvalue: ZZ.parse(eigenvalue), size: Number(ZZ.parse(size)) };
  throw new RingmatError(
    "syntax",
    `Cannot read the block "${excerpt(text)}". Write eigenvalue:size, as in "2:3, -1:1".`,
  );
}

function readOptions(settings: Settings): ExerciseOptions {
  const [rows, cols, rank, determinant, seed] = (["rows", "cols", "rank", "determinant", "seed"] as const).map(
    (name) => (settings[name] === undefined ? undefined : ZZ.parse(settings[name])),
  );
  const small = (value: bigint | undefined): number | undefined => (value === undefined ? value : Number(value));
  return {
    // `exercise` itself refuses words that it does not know.
    ...({ topic: settings.topic, solutions: settings.solutions } as ExerciseOptions),
    rows: small(rows),
    cols: small(cols),
    rank: small(rank),
    determinant,
    eigenvalues: settings.eigenvalues?.split(",").map((text) => ZZ.parse(text)),
    blocks: settings.blocks?.split(",").map(readBlock),
    seed,
  };
}

export const EXERCISE_COMMAND: Command = {
  name: "exercise",
  summary: "a matrix whose answer has small numbers, or a sheet of them",
  inputs: [],
  settings: ["topic", "count", "rows", "cols", "solutions", "rank", "determinant", "eigenvalues", "blocks", "seed"],
  example: ["--eigenvalues", "1,2,2", "--seed", "7"],
  run: (_, settings) =>
    settings.count === undefined
      ? matrixResult(exercise(readOptions(settings)))
      : sheetOf(ZZ.parse(settings.count), readOptions(settings), settings),
};
