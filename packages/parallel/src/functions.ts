import { helperFor } from "@ringmat/entries";
import { CommonDenominatorSlice, entriesOf } from "@ringmat/entries/internal";
import { isKernelAvailable } from "@ringmat/kernel";
import * as plain from "@ringmat/matrix";
import {
  type CharpolyOptions,
  type CommonRing,
  type DetOptions,
  type Echelon,
  type EliminationOptions,
  type FractionsOf,
  hstack,
  Matrix,
} from "@ringmat/matrix";
import {
  clearDenominators,
  IntegerMatrix,
  type RightSide,
  readSystem,
  requireMatrix,
  requireSquare,
} from "@ringmat/matrix/internal";
import {
  type ElementOf,
  type Polynomial,
  polynomialRing,
  QQ,
  type Rational,
  type Ring,
  type UnivariateRing,
  ZZ,
} from "@ringmat/ring";
import {
  foldBalanced,
  freeVariable,
  isKnownByName,
  overCommonDenominator,
  RATIONALS,
  ratio,
} from "@ringmat/ring/internal";
import { Job, type ParallelOptions } from "./pool.ts";
import { spreadCharpoly, spreadDeterminant, spreadSystem } from "./spread.ts";
import { type Packed, type PackedMatrix, packMatrix, unpackMatrix, type WholeName } from "./tasks.ts";

/** A smaller matrix has too little work for each prime to be worth a message. */
const MIN_SPREAD_SIZE = 48;
/** With fewer right-hand sides than a tenth of the rows, lifting on one thread beats the primes on several. */
const ROWS_PER_RIGHT_SIDE = 10;

type Options = ParallelOptions & EliminationOptions & { readonly method?: string; readonly variable?: string };

function suitsSpreading(a: Matrix, { method, tolerance }: Options): boolean {
  const isRational = a.ring === ZZ || a.ring === QQ;
  const isOpen = (method ?? "modular") === "modular" && tolerance === undefined;
  return (
    isRational &&
    isOpen &&
    a.isSquare() &&
    a.rows >= MIN_SPREAD_SIZE &&
    isKernelAvailable() &&
    (a.storage === "dense" || 10 * a.countNonZero() > a.size)
  );
}

/** Each row times its denominator, with the product of those. */
function cleared(a: Matrix): [IntegerMatrix, bigint] {
  if (a.ring === ZZ) return [IntegerMatrix.fromEntries(a.rows, a.cols, entriesOf(a.slice) as bigint[]), 1n];
  const { rows, denominators } = clearDenominators(RATIONALS, a.slice);
  return [IntegerMatrix.fromRows(rows), foldBalanced(denominators, ZZ.mul)];
}

/** The whole job on one worker. A ring of the user's own cannot be sent there, so its job is done `here`. */
async function onOneWorker<P, T>(
  job: Job,
  name: WholeName,
  matrices: readonly Matrix[],
  unpack: (value: P) => T,
  here: () => T,
): Promise<T> {
  const { ring } = matrices[0];
  if (!isKnownByName(ring)) return here();
  const { method, variable, tolerance, onAssumption, onProgress } = job.options as Options;
  const options = { method, variable, tolerance: tolerance === undefined ? undefined : String(tolerance) };
  const told = new Set<Packed>();
  const value = await job.run(
    { kind: "whole", name, matrices: matrices.map(packMatrix), options, wantsAssumptions: Boolean(onAssumption) },
    (message) => {
      if ("progress" in message) onProgress?.(message.progress);
      else if (told.size < told.add(message.assumption).size) onAssumption?.(ring.from(message.assumption));
    },
  );
  return unpack(value as P);
}

async function bySpreading(job: Job, a: Matrix, b: Matrix): Promise<Matrix | undefined> {
  if (!suitsSpreading(a, job.options) || b.cols * ROWS_PER_RIGHT_SIDE < a.rows) return undefined;
  const found = await spreadSystem(job, cleared(hstack(a, b))[0]);
  return (
    found &&
    Matrix.of(
      new CommonDenominatorSlice(helperFor(ZZ).fromEntries(a.rows, b.cols, found.numerators), found.denominator),
    )
  );
}

/**
 * The determinant, on worker threads.
 * @example await det(A, { threads: 4, signal: AbortSignal.timeout(60_000) })
 */
export async function det<R extends Ring>(
  a: Matrix<R>,
  options: DetOptions & ParallelOptions = {},
): Promise<ElementOf<R>> {
  requireSquare(a, "The determinant");
  const job = new Job(options);
  return await job.during(async () => {
    if (!suitsSpreading(a, options)) return onOneWorker(job, "det", [a], a.ring.from, () => plain.det(a, options));
    const [integers, denominator] = cleared(a);
    return a.ring.from(ratio(await spreadDeterminant(job, integers), denominator));
  });
}

/** The characteristic polynomial, on worker threads. */
export async function charpoly<R extends Ring>(
  a: Matrix<R>,
  options: CharpolyOptions & ParallelOptions = {},
): Promise<Polynomial<ElementOf<R>>> {
  requireSquare(a, "The characteristic polynomial");
  const job = new Job(options);
  const polynomials = polynomialRing<Ring>(a.ring, [options.variable ?? freeVariable(a.ring)]) as UnivariateRing<
    ElementOf<R>
  >;
  return await job.during(async () => {
    if (!suitsSpreading(a, options))
      return onOneWorker(job, "charpoly", [a], polynomials.fromCoefficients, () => plain.charpoly(a, options));
    const { numerators, denominator } = overCommonDenominator(RATIONALS, entriesOf(a.over(QQ).slice) as Rational[]);
    const coefficients = await spreadCharpoly(job, IntegerMatrix.fromEntries(a.rows, a.cols, numerators));
    return polynomials.fromCoefficients(coefficients.map((c, k) => ratio(c, denominator ** BigInt(a.rows - k))));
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
    const spread = suitsSpreading(a, options) && (await bySpreading(job, a, Matrix.identity(a.ring, a.rows)));
    return spread || onOneWorker(job, "inverse", [a], unpackMatrix, () => plain.inverse(a, options));
  });
}

/** The one solution of A·x = b, on worker threads. */
export async function solve<R extends Ring, S extends Ring>(
  a: Matrix<R>,
  b: Matrix<S>,
  options?: EliminationOptions & ParallelOptions,
): Promise<Matrix<FractionsOf<CommonRing<R, S>>>>;
export async function solve(a: Matrix, b?: RightSide, options?: EliminationOptions & ParallelOptions): Promise<Matrix>;
export async function solve(a: Matrix, b?: RightSide, options: Options = {}): Promise<Matrix> {
  const [left, right] = readSystem(a, b);
  const job = new Job(options);
  return await job.during(
    async () =>
      (await bySpreading(job, left, right)) ??
      onOneWorker(job, "solve", [left, right], unpackMatrix, () => plain.solve(left, right, options)),
  );
}

async function eliminated<P, T>(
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
  return eliminated("rank", a, options, Number, plain.rank);
}

/** The reduced row echelon form, on one worker thread. */
export function rref<R extends Ring>(
  a: Matrix<R>,
  options?: EliminationOptions<R> & ParallelOptions,
): Promise<Echelon<R>>;
export function rref(a: Matrix, options: Options = {}): Promise<Echelon> {
  const unpack = (form: Omit<Echelon, "matrix"> & { matrix: PackedMatrix }): Echelon => ({
    ...form,
    matrix: unpackMatrix(form.matrix) as Echelon["matrix"],
    assumptions: form.assumptions.map((p) => a.ring.from(p)),
  });
  return eliminated("rref", a, options, unpack, plain.rref);
}

/** A basis of the nullspace, on one worker thread. */
export function nullspace<R extends Ring>(
  a: Matrix<R>,
  options?: EliminationOptions<R> & ParallelOptions,
): Promise<Matrix<FractionsOf<R>>>;
export function nullspace(a: Matrix, options: Options = {}): Promise<Matrix> {
  return eliminated<PackedMatrix, Matrix>("nullspace", a, options, unpackMatrix, plain.nullspace);
}
