import { checkOptions } from "@ringmat/basics";
import { tabulate } from "@ringmat/entries";
import type { ElementOf, Ring } from "@ringmat/ring";
import type { EliminationOptions } from "../basics/options.ts";
import type { FractionsOf } from "../basics/result-rings.ts";
import { Matrix, requireMatrix } from "../core/matrix.ts";
import { triangularFactors } from "../dispatch/factors.ts";
import { rankOf } from "../dispatch/rank.ts";
import { reduce } from "../dispatch/reduction.ts";
import { helperFor } from "../families/helper-for.ts";
import { listAssumptions } from "../generic/elimination/assumptions.ts";
import type { Reduction } from "../generic/elimination/reduction.ts";
import { withPivots } from "./assemble.ts";

/** The result of `ref` and `rref` for a matrix over R. */
export interface Echelon<R extends Ring = Ring> {
  readonly matrix: Matrix<FractionsOf<R>>;
  /** The column of each non-zero row's first entry. */
  readonly pivots: number[];
  readonly rank: number;
  /** The polynomials that were taken to be non-zero. */
  readonly assumptions: ElementOf<R>[];
}

/** Builds the first `rows` rows of the reduced echelon form. */
export function reducedRows<R extends Ring>({ block, pivots, free }: Reduction, rows: number): Matrix<R> {
  return Matrix.of(withPivots(block, rows, pivots, free));
}

/** A row echelon form: the U of `lu`. Its pivots are not scaled to 1. */
export function ref<R extends Ring>(a: Matrix<R>, options: EliminationOptions<R> = {}): Echelon<R> {
  requireMatrix(a);
  checkOptions(options);
  const { field, pivots, upper, divisors } = triangularFactors(a, "A row echelon form", options);
  const matrix = Matrix.of<FractionsOf<R>>(tabulate(helperFor(field), a.rows, a.cols, upper));
  return {
    matrix: matrix.withBar(a.bar),
    pivots,
    rank: pivots.length,
    assumptions: listAssumptions(a.ring, divisors, options),
  };
}

/**
 * The reduced row echelon form, over the fractions of the matrix's ring.
 * @example rref(matrix([[2, 1], [4, 2]])).matrix // [1 1/2; 0 0]
 */
export function rref<R extends Ring>(a: Matrix<R>, options: EliminationOptions<R> = {}): Echelon<R> {
  requireMatrix(a);
  checkOptions(options);
  const reduction = reduce(a, "The reduced row echelon form", { ...options, onAssumption: undefined });
  const { pivots } = reduction;
  return {
    matrix: reducedRows<FractionsOf<R>>(reduction, a.rows).withBar(a.bar),
    pivots,
    rank: pivots.length,
    assumptions: listAssumptions(a.ring, reduction.divisors, options),
  };
}

/**
 * The number of independent rows. With symbols, it is the rank for all but special values of them.
 * @example rank(matrix([[1, 2], [2, 4]])) // 1
 */
export function rank<R extends Ring>(a: Matrix<R>, options: EliminationOptions<R> = {}): number {
  requireMatrix(a);
  checkOptions(options);
  return rankOf(a, options);
}
