import { checkOptions, type ProgressOptions, range } from "@ringmat/basics";
import { tabulate } from "@ringmat/entries";
import { entriesOf, storedEntries } from "@ringmat/entries/internal";
import { type Field, fractionField, type IntegralDomain, type Ring, RingmatError } from "@ringmat/ring";
import {
  clearableFractions,
  conjugate,
  hasFunctions,
  hasRounding,
  knownQuotientOf,
  numberRings,
  overCommonDenominator,
} from "@ringmat/ring/internal";
import type { EliminationOptions } from "../basics/options.ts";
import type { FractionsOf } from "../basics/result-rings.ts";
import { Matrix, requireMatrix, requireSquare } from "../core/matrix.ts";
import { requireNumberEntries } from "../entrywise/numbers.ts";
import { helperFor } from "../families/helper-for.ts";
import {
  assumingDefined,
  divisorsIn,
  reportAssumptions,
  reportDenominators,
} from "../generic/elimination/assumptions.ts";
import { largestSize, noiseLevel } from "../generic/elimination/pivoting.ts";
import { guardElimination } from "../generic/growth/guards.ts";
import { definitenessByBalls, encloserOfRows } from "./ball-ldl.ts";

/**
 * One pivot of D, with the column of L below it. There is no column where a zero pivot has a non-zero entry below it.
 */
interface SymmetricStep {
  readonly pivot: unknown;
  column?(): unknown[];
}

/**
 * Runs Bareiss's fraction-free elimination on the lower triangle of a Hermitian matrix, in O(n³) operations. It skips a
 * zero row and column.
 */
function* symmetricSteps(a: Matrix<Field>, { onProgress }: ProgressOptions): Generator<SymmetricStep> {
  const field = a.ring;
  const fractions = numberRings.includes(field) ? clearableFractions(field) : undefined;
  const ring: IntegralDomain = fractions?.domain ?? field;
  const ratio = fractions?.ratio ?? field.div;
  const entries = entriesOf(a.slice);
  const { numerators, denominator } = fractions
    ? overCommonDenominator(fractions, entries)
    : { numerators: entries, denominator: field.one };
  const rows = range(a.rows).map((i) => numerators.slice(i * a.cols, i * a.cols + i + 1));
  const divide = knownQuotientOf(ring);
  let previous = ring.one;
  for (let k = 0; k < rows.length; k++) {
    const [pivot, below] = [rows[k][k], rows.slice(k + 1).map((row) => row[k])];
    if (ring.isZero(pivot)) {
      yield {
        pivot: field.zero,
        column: below.every((entry) => ring.isZero(entry)) ? () => below.map(() => field.zero) : undefined,
      };
      continue;
    }
    yield {
      pivot: ratio(pivot, ring.mul(previous, denominator)),
      column: () => below.map((entry) => ratio(entry, pivot)),
    };
    const mirrored = below.map((entry) => conjugate(ring, entry));
    for (const [i, row] of rows.slice(k + 1).entries()) {
      for (let j = 0; j <= i; j++)
        row[k + 1 + j] = divide(ring.sub(ring.mul(pivot, row[k + 1 + j]), ring.mul(below[i], mirrored[j])), previous);
    }
    previous = pivot;
    onProgress?.({ stage: "elimination", done: k + 1, total: rows.length });
  }
}

/** Tests for a Hermitian matrix up to rounding, which may leave a product such as B·C·Bᴴ slightly off. */
export function isNearlyHermitian(a: Matrix): boolean {
  return a.ring.isExact ? a.isHermitian() : a.approxEquals(a.conjugateTranspose());
}

/** Converts to the field of fractions, and makes a rounded matrix exactly Hermitian. */
function hermitianOverField(a: Matrix): Matrix<Field> {
  const field = fractionField(a.ring);
  return a.ring.isExact ? a.over(field) : a.add(a.conjugateTranspose()).divEntries(2).over(field);
}

/** The result of `ldl`, over R. */
export interface LDL<R extends Ring = Ring> {
  /** Lower triangular, with ones on its diagonal. */
  readonly l: Matrix<R>;
  /** Diagonal. */
  readonly d: Matrix<R>;
}

/** A = l·d·lᴴ, for a symmetric matrix, or a Hermitian one where the entries are complex. It exchanges no rows. */
export function ldl<R extends Ring>(a: Matrix<R>, options?: EliminationOptions<R>): LDL<FractionsOf<R>>;
export function ldl(a: Matrix, options: EliminationOptions = {}): LDL {
  requireSquare(a, "An LDL decomposition");
  checkOptions(options);
  if (!isNearlyHermitian(a))
    throw new RingmatError("invalid-argument", "The matrix must be symmetric, or Hermitian. For any other, use lu.");
  const work = (): LDL => symmetricFactors(a, options);
  return guardElimination(a.ring, () => a.toArray(), work);
}

function symmetricFactors(a: Matrix, options: EliminationOptions): LDL {
  const source = hermitianOverField(a);
  const field = source.ring;
  const [pivots, columns]: [unknown[], unknown[][]] = [[], []];
  for (const { pivot, column } of symmetricSteps(source, options)) {
    if (!column)
      throw new RingmatError(
        "not-invertible",
        `Pivot ${pivots.length + 1} is zero, so there is no LDL decomposition. Use lu.`,
      );
    pivots.push(pivot);
    columns.push(column());
  }
  const inner = assumingDefined(a.slice, options);
  reportAssumptions(a.ring, divisorsIn(field, pivots.slice(0, -1)), inner);
  const lower = (i: number, j: number): unknown => (i > j ? columns[j][i - j - 1] : i === j ? field.one : field.zero);
  const [l, d] = [Matrix.of(tabulate(helperFor(field), a.rows, a.rows, lower)), Matrix.diagonal(field, pivots)];
  for (const factor of [l, d]) reportDenominators(factor.slice, inner);
  return { l, d };
}

/** Tests whether the matrix is Hermitian, and the sign of each pivot is at least `leastSign`. */
function hasPivotSignsAtLeast(a: Matrix, leastSign: number, options: ProgressOptions): boolean {
  requireMatrix(a);
  checkOptions(options);
  requireNumberEntries(a.slice, "Definiteness");
  if (!isNearlyHermitian(a)) return false;
  const sign = hasFunctions(a.ring) ? definitenessByBalls(encloserOfRows(a)) : undefined;
  if (sign !== undefined) return sign > 0;
  let source = hermitianOverField(a);
  if (hasRounding(a.ring) && !a.isZero()) {
    const { rounding } = a.ring;
    // An eigenvalue within the rounding errors counts as zero.
    const largest = largestSize(rounding, storedEntries(a.slice));
    const margin = largest.times(noiseLevel(rounding, a.rows)).times(leastSign > 0 ? -1 : 1);
    source = source.add(Matrix.identity(source.ring, a.rows).scale(margin)).over(source.ring);
  }
  for (const { pivot, column } of symmetricSteps(source, options))
    if (!column || numberRings.signOf(pivot) < leastSign) return false;
  return true;
}

/** Whether the matrix is symmetric or Hermitian, with xᴴ·A·x > 0 for every x but 0. Exact entries are decided exactly. */
export function isPositiveDefinite(a: Matrix, options: ProgressOptions = {}): boolean {
  return hasPivotSignsAtLeast(a, 1, options);
}

/** Like `isPositiveDefinite`, with xᴴ·A·x ≥ 0. */
export function isPositiveSemidefinite(a: Matrix, options: ProgressOptions = {}): boolean {
  return hasPivotSignsAtLeast(a, 0, options);
}
