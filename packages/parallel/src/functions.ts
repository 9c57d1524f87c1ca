import type { Slice } from "@ringmat/entries";
import * as plain from "@ringmat/matrix";
import {
  type CharpolyOptions,
  type CommonRing,
  type DetOptions,
  type Echelon,
  type EliminationOptions,
  type FractionsOf,
  Matrix,
} from "@ringmat/matrix";
import {
  polynomialsOver,
  primeSharing,
  type RightSide,
  readSystem,
  requireMatrix,
  requireSquare,
} from "@ringmat/matrix/internal";
import type { ElementOf, Polynomial, Ring } from "@ringmat/ring";
import { isKnownByName } from "@ringmat/ring/internal";
import { Job, type ParallelOptions } from "./pool.ts";
import { type Packed, type PackedMatrix, packMatrix, unpackMatrix, type WholeName } from "./tasks.ts";

type Options = ParallelOptions & EliminationOptions & { readonly method?: string; readonly variable?: string };

/** Spreads the primes of a modular method over the workers, unless the caller asks for another method. */
async function spread<T>(
  job: Job<Options>,
  work: (workers: primeSharing.Workers) => Promise<T | undefined>,
): Promise<T | undefined> {
  const { method = "modular", tolerance, onProgress } = job.options;
  if (method !== "modular" || tolerance !== undefined) return undefined;
  return await work({ threads: job.threads, onProgress, run: (share) => job.run({ kind: "primes", work: share }) });
}

/**
 * Runs the whole job on one worker. A ring of the user's own cannot be sent there, so `here` then does the job on this
 * thread.
 */
async function onOneWorker<P, T>(
  job: Job<Options>,
  name: WholeName,
  matrices: readonly Matrix[],
  unpack: (value: P) => T,
  here: () => T,
): Promise<T> {
  const { ring } = matrices[0];
  if (!isKnownByName(ring)) return here();
  const { method, variable, tolerance, onAssumption, onProgress } = job.options;
  const options = { method, variable, tolerance: tolerance === undefined ? undefined : String(tolerance) };
  // A task that runs again, after its worker has died, repeats its assumptions.
  const told = new Set<Packed>();
  const value = await job.run<P>(
    { kind: "whole", name, matrices: matrices.map(packMatrix), options, wantsAssumptions: Boolean(onAssumption) },
    (message) => {
      if ("progress" in message) onProgress?.(message.progress);
      else if (!told.has(message.assumption)) {
        told.add(message.assumption);
        onAssumption?.(ring.from(message.assumption));
      }
    },
  );
  return unpack(value);
}

/**
 * The determinant, on worker threads.
 * @example await det(matrix([[1, 2], [3, 4]]), { threads: 4, signal: AbortSignal.timeout(60_000) }) // -2n
 */
export async function det<R extends Ring>(
  a: Matrix<R>,
  options: DetOptions & ParallelOptions = {},
): Promise<ElementOf<R>> {
  requireSquare(a, "The determinant");
  const job = new Job(options);
  return await job.during(async () => {
    const found = await spread(job, (workers) => primeSharing.determinant(workers, a.slice));
    return found ?? onOneWorker(job, "det", [a], a.ring.from, () => plain.det(a, options));
  });
}

/** The characteristic polynomial, on worker threads. */
export async function charpoly<R extends Ring>(
  a: Matrix<R>,
  options: CharpolyOptions & ParallelOptions = {},
): Promise<Polynomial<ElementOf<R>>> {
  requireSquare(a, "The characteristic polynomial");
  const job = new Job(options);
  const polynomials = polynomialsOver(a, options.variable);
  return await job.during(async () => {
    const found = await spread(job, (workers) => primeSharing.charpoly(workers, a.slice));
    if (found) return polynomials.fromCoefficients(found);
    return onOneWorker(job, "charpoly", [a], polynomials.fromCoefficients, () => plain.charpoly(a, options));
  });
}

/** The inverse, on worker threads. */
export async function inverse<R extends Ring>(
  a: Matrix<R>,
  options?: EliminationOptions<R> & ParallelOptions,
): Promise<Matrix<FractionsOf<R>>>;
export async function inverse(a: Matrix, options: Options = {}): Promise<Matrix> {
  requireSquare(a, "An inverse");
  const job = new Job(options);
  return await job.during(async () => {
    const identity = (): Slice => Matrix.identity(a.ring, a.rows).slice;
    const found = await spread(job, (workers) => primeSharing.solution(workers, a.slice, identity));
    return found ? Matrix.of(found) : onOneWorker(job, "inverse", [a], unpackMatrix, () => plain.inverse(a, options));
  });
}

/** The one solution of A·x = b, on worker threads. */
export async function solve<R extends Ring, S extends Ring>(
  a: Matrix<R>,
  b: Matrix<S>,
  options?: EliminationOptions & ParallelOptions,
): Promise<Matrix<FractionsOf<CommonRing<R, S>>>>;
export async function solve<R extends Ring>(
  a: Matrix<R>,
  b?: ArrayLike<number | bigint>,
  options?: EliminationOptions & ParallelOptions,
): Promise<Matrix<FractionsOf<R>>>;
export async function solve(a: Matrix, b?: RightSide, options?: EliminationOptions & ParallelOptions): Promise<Matrix>;
export async function solve(a: Matrix, b?: RightSide, options: Options = {}): Promise<Matrix> {
  const [left, right] = readSystem(a, b);
  const job = new Job(options);
  return await job.during(async () => {
    const found = await spread(job, (workers) => primeSharing.solution(workers, left.slice, () => right.slice));
    if (found) return Matrix.of(found);
    return onOneWorker(job, "solve", [left, right], unpackMatrix, () => plain.solve(left, right, options));
  });
}

/** Runs a function that is never spread over several workers. */
async function runWhole<P, T>(
  name: WholeName,
  a: Matrix,
  options: Options,
  unpack: (value: P) => T,
  here: (a: Matrix, options: Options) => T,
): Promise<T> {
  requireMatrix(a);
  const job = new Job(options);
  return await job.during(() => onOneWorker(job, name, [a], unpack, () => here(a, options)));
}

/** The rank, on one worker thread. */
export function rank<R extends Ring>(
  a: Matrix<R>,
  options: EliminationOptions<R> & ParallelOptions = {},
): Promise<number> {
  return runWhole("rank", a, options, Number, plain.rank);
}

/** The reduced row echelon form, on one worker thread. */
export function rref<R extends Ring>(
  a: Matrix<R>,
  options?: EliminationOptions<R> & ParallelOptions,
): Promise<Echelon<R>>;
export function rref(a: Matrix, options: Options = {}): Promise<Echelon> {
  const unpack = (form: Omit<Echelon, "matrix"> & { matrix: PackedMatrix }): Echelon => ({
    ...form,
    matrix: unpackMatrix(form.matrix),
    assumptions: form.assumptions.map((p) => a.ring.from(p)),
  });
  return runWhole("rref", a, options, unpack, plain.rref);
}

/** A basis of the nullspace, on one worker thread. */
export function nullspace<R extends Ring>(
  a: Matrix<R>,
  options?: EliminationOptions<R> & ParallelOptions,
): Promise<Matrix<FractionsOf<R>>>;
export function nullspace(a: Matrix, options: Options = {}): Promise<Matrix> {
  return runWhole<PackedMatrix, Matrix>("nullspace", a, options, unpackMatrix, plain.nullspace);
}
