import { checkOptions, describe, range } from "@ringmat/basics";
import { Sampler, toInteger } from "@ringmat/integers";
import { Matrix } from "@ringmat/matrix";
import { type IntegerRing, polynomialRing, RingmatError, ZZ } from "@ringmat/ring";
import { MAX_EXPLAINED_SIZE } from "../calls/limits.ts";
import { cheapest } from "../steps/cheapest.ts";
import type { Draw, Rows } from "./planted.ts";
import {
  awkwardness,
  echelonForm,
  reducedSystem,
  redundantSystem,
  scrambled,
  shearedColumns,
  symmetricMatrix,
  triangle,
  withSingularVectors,
} from "./planted.ts";
import type { ExerciseTopic } from "./topics.ts";
import { EXERCISE_TOPICS } from "./topics.ts";

type Whole = number | bigint;

/** Options of `exercise`. Give at most one of `rank`, `determinant`, `eigenvalues` and `blocks`. */
export interface ExerciseOptions {
  /** What the matrix is for. `solve` gives an augmented matrix, and so does `parameter`, with the symbol k in it. */
  readonly topic?: ExerciseTopic;
  /** How many solutions a system has. It implies the topic `solve`, whose `cols` are its unknowns. */
  readonly solutions?: "none" | "one" | "many";
  /** The same seed gives the same matrix. The default is a new one each time. */
  readonly seed?: Whole;
  /** The default is 3, or the size that `eigenvalues` or `blocks` imply. */
  readonly rows?: number;
  /** The default is `rows`, or what suits the topic. */
  readonly cols?: number;
  /** The rank, by default the full one. The reduced echelon form then has small whole numbers. */
  readonly rank?: number;
  /** The determinant. With 1 or -1, the inverse has whole numbers. */
  readonly determinant?: Whole;
  /** The eigenvalues of a diagonalisable matrix, each as often as its multiplicity. */
  readonly eigenvalues?: readonly Whole[];
  /** The Jordan blocks. */
  readonly blocks?: readonly { readonly eigenvalue: Whole; readonly size: number }[];
}

/** The number of random matrices from which the one with the neatest entries is chosen. */
const CANDIDATES = 40;

function invalid(message: string): RingmatError {
  return new RingmatError("invalid-argument", message);
}

function requireCount(value: unknown, what: string, least: number, most: number): number {
  if (typeof value === "number" && Number.isInteger(value) && value >= least && value <= most) return value;
  throw invalid(`${what} must be from ${least} to ${most}, but is ${describe(value)}.`);
}

function jordanForm(blocks: NonNullable<ExerciseOptions["blocks"]>): Rows {
  const places = blocks.flatMap((block) => {
    const value = toInteger(block?.eigenvalue, "An eigenvalue");
    return range(requireCount(block.size, "The size of a block", 1, MAX_EXPLAINED_SIZE)).map((k) => ({
      value,
      isChained: k > 0,
    }));
  });
  requireCount(places.length, "The number of rows", 1, MAX_EXPLAINED_SIZE);
  return places.map((_, i) =>
    places.map(({ value, isChained }, j) => (i === j ? value : BigInt(isChained && j === i + 1))),
  );
}

/** The topics that each option suits. The first is the one that it implies. */
const SUITED: Readonly<Record<string, readonly ExerciseTopic[]>> = {
  solutions: ["solve"],
  rank: ["rref", "nullspace"],
  determinant: ["det", "inverse"],
  eigenvalues: ["diagonalize", "eigen", "jordan"],
  blocks: ["jordan", "eigen"],
};

/** Gives the topic that the options name or imply, and refuses options that contradict each other. */
export function topicOf(options: ExerciseOptions): ExerciseTopic | undefined {
  const { topic } = options;
  const [given, other] = Object.entries(options).flatMap(([name, value]) =>
    Object.hasOwn(SUITED, name) && value !== undefined ? [name] : [],
  );
  if (other) throw invalid("An exercise has one of a rank, a determinant, eigenvalues, blocks and solutions.");
  if (topic === undefined) return SUITED[given]?.[0];
  if (!EXERCISE_TOPICS.includes(topic))
    throw invalid(`The topic must be one of ${EXERCISE_TOPICS.join(", ")}, but is ${describe(topic)}.`);
  if (given && !SUITED[given].includes(topic)) throw invalid(`An exercise on ${topic} takes no ${given}.`);
  return topic;
}

/** Draws what the topic needs and the options leave open. */
function completed(options: ExerciseOptions, draw: Draw): ExerciseOptions {
  const { topic, rank, determinant, eigenvalues, blocks } = options;
  const rows = requireCount(options.rows ?? (topic === "svd" ? 2 : 3), "The number of rows", 1, MAX_EXPLAINED_SIZE);
  if (topic === "rref" || topic === "nullspace") {
    const cols = options.cols ?? Math.min(rows + 1, MAX_EXPLAINED_SIZE);
    const most = Math.min(rows, topic === "rref" ? cols : cols - 1);
    return { ...options, cols, rank: rank ?? draw(Math.min(most, Math.max(most - 1, 1)), most) };
  }
  if (topic === "det" || topic === "inverse")
    return { ...options, determinant: determinant ?? (topic === "det" ? draw(2, 12) : 1) * (2 * draw(0, 1) - 1) };
  if (!topic || eigenvalues || blocks || !SUITED.eigenvalues.includes(topic))
    return { ...options, rows: options.rows ?? (topic === "svd" ? rows : undefined) };
  const values = [draw(-3, 2)];
  // The first two differ, since a multiple of the identity is no exercise.
  while (values.length < rows) values.push(values[values.length - 1] + draw(values.length === 1 ? 1 : 0, 2));
  if (topic !== "jordan") return { ...options, eigenvalues: values };
  const size = draw(Math.min(2, rows), Math.min(3, rows));
  return {
    ...options,
    blocks: values.slice(size - 1).map((eigenvalue, k) => ({ eigenvalue, size: k === 0 ? size : 1 })),
  };
}

function systemMaker({ solutions }: ExerciseOptions, rows: number, cols: number, draw: Draw): () => Rows {
  const ranks = { one: cols, many: Math.min(rows, cols - 1), none: Math.min(rows - 1, cols) };
  const kind = solutions ?? (rows < cols ? "many" : "one");
  if (!Object.hasOwn(ranks, kind)) throw invalid(`The solutions must be none, one or many, but are ${describe(kind)}.`);
  if (ranks[kind] > rows) throw invalid(`One solution for ${cols} unknowns needs at least ${cols} rows.`);
  return () => scrambled(reducedSystem(rows, cols, ranks[kind], kind !== "none", draw), false, draw);
}

/** Checks the sizes, and gives the function that draws one candidate. */
function candidateMaker(options: ExerciseOptions, draw: Draw): () => Rows {
  const { topic, rank, determinant, eigenvalues } = options;
  if (![eigenvalues, options.blocks].every((list) => list === undefined || Array.isArray(list)))
    throw invalid("Eigenvalues and blocks come as a list.");
  const blocks = options.blocks ?? eigenvalues?.map((eigenvalue) => ({ eigenvalue, size: 1 }));
  const jordan = blocks && jordanForm(blocks);
  const least = topic === "parameter" ? 2 : 1;
  const rows = requireCount(options.rows ?? jordan?.length ?? 3, "The number of rows", least, MAX_EXPLAINED_SIZE);
  const cols = requireCount(options.cols ?? rows, "The number of columns", 1, MAX_EXPLAINED_SIZE);
  if (jordan && jordan.length !== rows) throw invalid(`These eigenvalues need ${jordan.length} rows, not ${rows}.`);
  if ((jordan || determinant !== undefined || topic === "parameter" || topic === "orthogonal") && rows !== cols)
    throw new RingmatError("not-square", `This exercise needs a square matrix, not ${rows}x${cols}.`);
  if (topic === "qr" && rows < cols) throw invalid(`${cols} independent columns need at least ${cols} rows.`);
  if (topic === "solve" || options.solutions !== undefined) return systemMaker(options, rows, cols, draw);
  if (topic === "parameter") return () => redundantSystem(rows, draw);
  if (topic === "orthogonal") return () => symmetricMatrix(rows, draw);
  if (topic === "qr") return () => shearedColumns(rows, cols, draw);
  if (topic === "svd") return () => withSingularVectors(rows, cols, draw);
  const full = Math.min(rows, cols);
  const planted = (): Rows => {
    if (jordan) return jordan.map((row) => row.slice());
    if (determinant !== undefined) return triangle(rows, toInteger(determinant, "The determinant"), draw);
    return echelonForm(rows, cols, requireCount(rank ?? full, "The rank", 0, full), draw);
  };
  return () => scrambled(planted(), jordan !== undefined, draw);
}

/** Makes the redundant last equation reduce to (k² − c²)·z = k − c: many solutions at c, none at −c, and else one. */
function withParameter(system: Matrix, c: number): Matrix {
  const ring = polynomialRing(ZZ, "k");
  const last = system.rows - 1;
  const added = (i: number, j: number): string =>
    i < last || j < last ? "0" : j === last ? `k^2 - ${c * c}` : `k - (${c})`;
  return system.add(Matrix.tabulate(ring, system.rows, system.cols, (i, j) => ring.parse(added(i, j))));
}

/**
 * A matrix whose answer is known, and has small numbers.
 * @example eigen(exercise({ eigenvalues: [1, 2, 2], seed: 7 })).map(({ value }) => value) // [1, 2]
 * @example solutions(exercise({ solutions: "many", seed: 7 })).kind // "many"
 */
export function exercise(options: ExerciseOptions & { readonly topic: "parameter" }): Matrix;
export function exercise(options?: ExerciseOptions): Matrix<IntegerRing>;
export function exercise(options: ExerciseOptions = {}): Matrix {
  checkOptions(options);
  const { seed = Math.floor(Math.random() * 2 ** 53) } = options;
  const topic = topicOf(options);
  // The large odd factor spreads neighbouring seeds apart.
  const sampler = new Sampler(toInteger(seed, "The seed") * 0x9e3779b97f4a7c15n);
  const draw: Draw = (low, high) => low + Number(sampler.below(BigInt(high - low + 1)));
  const candidate = candidateMaker(completed(options, draw), draw);
  const a = Matrix.from(ZZ, cheapest(range(CANDIDATES).map(candidate), awkwardness));
  if (topic === "parameter") return withParameter(a, draw(1, 3) * (2 * draw(0, 1) - 1)).withBar(a.cols - 1);
  return topic === "solve" ? a.withBar(a.cols - 1) : a;
}
