import { LazyNumber } from "@ringmat/algebraic";
import { notingDoubts } from "@ringmat/balls";
import { describe, optionsWith } from "@ringmat/basics";
import { storedEntries, visitNonZeros } from "@ringmat/entries/internal";
import { foldBalanced } from "@ringmat/integers";
import { type ElementOf, fractionField, type Rational, type Ring, RingmatError, type Surd } from "@ringmat/ring";
import type { FunctionField } from "@ringmat/ring/internal";
import { hasFunctions, numberRings } from "@ringmat/ring/internal";
import type { Decimal } from "decimal.js";
import { charpoly } from "../charpoly/charpoly.ts";
import { Matrix, requireMatrix } from "../core/matrix.ts";
import { svd } from "../decompositions/svd.ts";
import type { AssumingOptions } from "../digits/options.ts";
import { type DigitsOptions, needsDigits } from "../digits/options.ts";
import { squaredModulus } from "../entrywise/magnitudes.ts";
import { isPositiveSemidefinite } from "../orthogonal/ldl.ts";
import { smallerGram } from "../products/gram.ts";
import { reportDefined, roundableOrSymbolic } from "../spectral/exact-answers.ts";
import { inOwnRingOr, matrixNormIn, vectorNormIn } from "./formula-norms.ts";
import { type Magnitude, Magnitudes, realRootsIn } from "./magnitude.ts";

/** Which norm: a number from 1, `Infinity` included, or `"frobenius"`. */
export type NormKind = number | "frobenius";

/** Options of `norm`, `distances` and `normalize`. */
export interface NormOptions extends AssumingOptions {
  /** The default is `"frobenius"`, which for a vector is 2. */
  readonly p?: NormKind;
}

const MAX_P = 1000;

export function readNormOptions(given: NormKind | NormOptions | undefined): NormOptions & { readonly p: NormKind } {
  const options = optionsWith<NormOptions>("p", given);
  const { p = "frobenius" } = options;
  if (p === "frobenius" || p === Number.POSITIVE_INFINITY || (typeof p === "number" && p >= 1 && p <= MAX_P))
    return { ...options, p };
  throw new RingmatError(
    "invalid-argument",
    `There is no norm ${describe(p)}. Choose a number from 1 to ${MAX_P}, Infinity or "frobenius".`,
  );
}

export function vectorNorm(magnitudes: Magnitudes, entries: readonly unknown[], p: NormKind): Magnitude {
  if (p === "frobenius" || p === 2)
    return magnitudes.root(magnitudes.sum(entries.map((entry) => magnitudes.squared(entry))), 2);
  const terms = entries.map((entry) => magnitudes.abs(entry));
  if (p === Number.POSITIVE_INFINITY) return magnitudes.max(terms);
  if (terms.length === 1) return terms[0];
  return p === 1
    ? magnitudes.sum(terms)
    : magnitudes.root(magnitudes.sum(terms.map((term) => magnitudes.power(term, p))), p);
}

function nonZeroEntries(a: Matrix): unknown[] {
  return storedEntries(a.slice).filter((entry) => !a.ring.isZero(entry));
}

/** Groups the non-zero entries by their row, and leaves out the zero rows. */
function rowsWithEntries(a: Matrix): Map<number, unknown[]> {
  const rows = new Map<number, unknown[]>();
  visitNonZeros(a.slice, (value, i) => rows.get(i)?.push(value) ?? rows.set(i, [value]));
  return rows;
}

/**
 * Finds the largest singular value. Its square is exact if the largest eigenvalue of AᴴA lies in the ring. A root r is
 * that eigenvalue exactly if r·I - AᴴA is positive semidefinite.
 */
function spectralNorm(magnitudes: Magnitudes, a: Matrix, { digits, onProgress }: DigitsOptions): Magnitude {
  if (a.isDiagonal()) return vectorNorm(magnitudes, nonZeroEntries(a), Number.POSITIVE_INFINITY);
  // The value is rounded already, and rounding it again to the same digits keeps it.
  const rounded = (): Magnitude => {
    if (digits === undefined) throw needsDigits("This norm");
    return { value: LazyNumber.of(svd(a, { digits, onProgress }).singularValues[0]) };
  };
  if (!a.ring.isExact || hasFunctions(a.ring)) return rounded();
  const gram = smallerGram(a);
  const field = fractionField(a.ring);
  const root = realRootsIn(a.ring, charpoly(gram, { onProgress }).coefficients)
    .sort(numberRings.comparisonIn(field))
    .at(-1);
  if (root === undefined || !isPositiveSemidefinite(Matrix.identity(field, gram.rows).scale(root).sub(gram)))
    return rounded();
  return magnitudes.root(magnitudes.of(a.ring.from(root)), 2);
}

function requireMatrixNorm(p: number): number {
  if (p === 1 || p === 2 || p === Number.POSITIVE_INFINITY) return p;
  throw new RingmatError(
    "unsupported",
    `The ${p}-norm is for a single row or column. A matrix has 1, 2, Infinity and "frobenius".`,
  );
}

function matrixNorm(magnitudes: Magnitudes, a: Matrix, options: NormOptions & { readonly p: NormKind }): Magnitude {
  const { p } = options;
  if (p === "frobenius" || Math.min(a.rows, a.cols) <= 1) return vectorNorm(magnitudes, nonZeroEntries(a), p);
  if (p === 2) return spectralNorm(magnitudes, a, options);
  requireMatrixNorm(p);
  return magnitudes.max(
    [...rowsWithEntries(p === 1 ? a.transpose() : a).values()].map((line) => vectorNorm(magnitudes, line, 1)),
  );
}

/**
 * A norm of a matrix, or of a single row or column as a vector. It is exact where it lies in the ring. Otherwise it is a
 * `Decimal` with the `digits` that you ask for or, if you ask for none, the exact square root of a rational, or an element of `QQbar`.
 * With symbols, which count as real, it lies in `Elementary`.
 * @example norm(matrix([[3, 4]])) // 5n
 * @example norm(matrix([[1, 2], [3, 4]]), { p: 2, digits: 5 }) // 5.465
 */
export function norm<R extends Ring>(a: Matrix<R>, options?: NormKind | NormOptions): NormOf<R>;
export function norm(source: Matrix, given?: NormKind | NormOptions): unknown {
  const options = readNormOptions(given);
  const { a, digits } = roundableOrSymbolic(source, options, "A norm");
  const [{ p }, magnitudes] = [options, new Magnitudes(a.ring)];
  const inOwnRing = (): unknown =>
    magnitudes.result(matrixNorm(magnitudes, a, { ...options, digits }), digits, "This norm");
  const asFormula = (field: FunctionField): unknown => {
    reportDefined([a], options);
    if (p === "frobenius" || Math.min(a.rows, a.cols) <= 1)
      return vectorNormIn(field, nonZeroEntries(a.over(field)), p);
    return matrixNormIn(field, a, requireMatrixNorm(p), options);
  };
  return notingDoubts(options.onNote, () => inOwnRingOr(a, inOwnRing, asFormula));
}

type NormOf<R extends Ring> = R extends { readonly isExact: false } ? Decimal : bigint | Rational | Surd | Decimal;

/** The sum of the entries times their conjugates: the square of the Frobenius or Euclidean norm. It takes any ring. */
export function squaredNorm<R extends Ring>(a: Matrix<R>): ElementOf<R> {
  requireMatrix(a);
  const { ring } = a;
  return foldBalanced([ring.zero, ...storedEntries(a.slice).map((entry) => squaredModulus(ring, entry))], (x, y) =>
    ring.add(x, y),
  );
}
